using GeoSheets.Reports.Archive;

namespace GeoSheets.Tests.SignOff;

public class ListDiffTests
{
    [Theory]
    [InlineData("abc", "abc", "")]
    [InlineData("", "ab", "+0 +1")]
    [InlineData("abc", "xac", "-1 +0")]
    [InlineData("abcd", "bcda", "~3")]
    [InlineData("abca", "bca", "-0")]
    [InlineData("abcda", "bcdaa", "~3", "~4")]
    public void Each_letter_is_removed_added_moved_or_left(string olds, string news, params string[] answers)
    {
        var diff = new ListDiff([.. olds.Select(char.ToString)], [.. news.Select(char.ToString)]);

        var changes = diff.Removed.Select(i => $"-{i}")
            .Concat(diff.Added.Select(i => $"+{i}"))
            .Concat(diff.Moved.Select(i => $"~{i}"));
        Assert.Contains(string.Join(' ', changes), answers);
    }

    [Fact]
    public void Lists_longer_than_a_slice_lose_no_change()
    {
        var olds = Enumerable.Range(0, 30_000).Select(i => $"line\n{i}").ToList();

        var edited = new ListDiff(olds, ["new", .. olds.Where((_, i) => i != 20_000)]);
        var reversed = new ListDiff(olds, [.. Enumerable.Reverse(olds)]);

        Assert.Equal([20_000], edited.Removed);
        Assert.Equal([0], edited.Added);
        Assert.Empty(edited.Moved);
        Assert.InRange(reversed.Moved.Count, olds.Count - 1, olds.Count);
    }
}
