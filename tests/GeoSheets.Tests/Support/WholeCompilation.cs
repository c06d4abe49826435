using GeoSheets.Engine.Hosting;

namespace GeoSheets.Tests.Support;

/// <summary>Roslyn is the reference for plain steps. A using in a last block makes it compile every line of a sheet.</summary>
internal static class WholeCompilation
{
    public static string Forced(string text) => $"{text}\n\n{Sheet.Fenced("using System;")}";

    public static void Agrees(Sheet sheet, RunRequest request)
    {
        var whole = Sheet.Run(request with { Text = Forced(File.ReadAllText(request.Path)) });
        Assert.Equal(whole.Problems, sheet.Problems);
        foreach (var field in sheet.Json.EnumerateObject().Where(field => field.Name != "files"))
        {
            Assert.Equal(whole.Json.GetProperty(field.Name).ToString(), field.Value.ToString());
        }

        Assert.Equal(Steps(whole), Steps(sheet));
    }

    private static IEnumerable<string> Steps(Sheet sheet) => sheet.Page.QuerySelectorAll("main .step").Select(step => step.OuterHtml);
}
