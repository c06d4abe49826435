using GeoSheets.Engine.Notebooks;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Tests.Authoring;

public sealed class NotebookFileTests : IDisposable
{
    private const string Text = "---\ntitle: Paratia è\n---\n\n# Data\n\n```csharp hide\nvar H = 10.m;\n```\n\n```csharp\nvar d = H / 2;\n\nd\n```\n\n"
        + "So {{d}}.\n\n````text\n```csharp\nquoted\n```\n````\n\n```csharp skip\nnonsense\n```\n\n```csharp source\nCheck(d < H, \"Less\");\n```\n";

    private readonly Scratch scratch = new();

    public static TheoryData<string> Examples => [.. Repository.Files("kernels/examples", "*.*")];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_sheet_survives_a_trip_through_both_notebook_formats_and_runs_the_same_in_each()
    {
        scratch.Write("a.geosheet", Text.Replace("\n", "\r\n", StringComparison.Ordinal));
        foreach (var (from, to) in new[] { ("a.geosheet", "b.ipynb"), ("b.ipynb", "c.dib"), ("c.dib", "d.geosheet") })
        {
            Assert.Equal(0, Tool.Run(scratch, "convert", from, "-o", to).Status);
            Assert.Equal(["5", "pass"], Sheet.Run(new RunRequest(scratch.PathOf(to))) is var run ? [$"{run.Si("d")}", run.Status] : []);
        }

        Assert.Equal(Text, File.ReadAllText(scratch.PathOf("d.geosheet")));
        Assert.Equal(2, Tool.Run(scratch, "convert", "c.dib", "-o", "a.geosheet").Status);
    }

    [Theory]
    [InlineData("wall.dib")]
    [InlineData("wall.ipynb")]
    public void An_error_points_at_the_line_of_the_notebooks_file(string name)
    {
        var path = scratch.Write(name, Notebook.FromSheet(name, Text.Replace("H / 2", "H + 2", StringComparison.Ordinal)));

        var error = Assert.Single(Sheet.Run(new RunRequest(path)).Calculation.Diagnostics);

        Assert.Contains("var d = H + 2;", File.ReadAllLines(path)[error.Place.Line - 1], StringComparison.Ordinal);
        Assert.Equal("var d = H + 2;", error.SourceLine);
    }

    [Theory]
    [InlineData("a.dib", "#!csharp\nvar x = 1.0;\n#!fsharp\nlet y = 2\n", "a.dib:4:1: error GS0022: Cell 2 is in 'fsharp'")]
    [InlineData("a.ipynb", """{"cells":[{"cell_type":"code","source":"x = 1"}],"metadata":{"kernelspec":{"language":"python"}}}""", "Cell 1 is in 'python'")]
    [InlineData("a.ipynb", """{"cells":[{"cell_type":"code","source":["#!sql\n","select 1"]}]}""", "Cell 1 is in 'sql'")]
    [InlineData("a.dib", "#!csharp\nvar x = 1.0;\n#!csharp\n#!set --name x --value 2\n", "a.dib:4:1: error GS0022: Cell 2 has the command '#!set")]
    [InlineData("a.ipynb", """{"cells":[{"cell_type":"code","source":"x"}],"metadata":{"polyglot_notebook":{"kernelInfo":{"defaultKernelName":"pwsh"}}}}""",
        "Cell 1 is in 'pwsh'")]
    [InlineData("a.ipynb", "{\"cells\":\n[{", "a.ipynb:2:1: error GS0022: This is not a Jupyter notebook")]
    public void A_cell_in_another_language_or_a_damaged_file_is_an_error(string name, string text, string words) =>
        Assert.Contains(words, Sheet.Run(new RunRequest(scratch.Write(name, text))).Problems, StringComparison.Ordinal);

    [Theory]
    [InlineData("```csharp\nx = 2;\n```")]
    [InlineData("  ```csharp\n  x = 2;\n  ```")]
    [InlineData("- Or:\n  ```cs\n  x = 2;\n  ```")]
    [InlineData("> ```csharp\n> x = 2;\n> ```")]
    [InlineData("```text\nnever closed")]
    [InlineData("~~~csharp\nx = 2;")]
    [InlineData("$$\nx")]
    public void A_Markdown_cell_neither_runs_code_nor_swallows_the_next_cell(string prose) =>
        Assert.Equal(11, Sheet.Run(new RunRequest(scratch.Write("a.dib", $"#!csharp\nvar x = 1.0;\n#!markdown\n{prose}\n#!csharp\nx += 10;\n"))).Si("x"));

    [Theory]
    [InlineData("- Then:\n  ```csharp hide\n  var x = 2.0;\n  ```\n\n> ```cs skip\n> x\n> ```\n")]
    [InlineData(" ```text\nwords\n```\n\n```csharp\nvar x = 2.0;\n```\n")]
    [InlineData("````csharp\n/*\n    ```\n*/\n````\n")]
    [InlineData("```csharp\n// geosheets: skip\nvar x = 2.0;\n```\n")]
    [InlineData("```csharp skip\n#r \"nuget:GeoSheets.Interactive\"\n```\n")]
    public void An_unusual_block_survives_a_round_trip(string text) =>
        Assert.All(["a.dib", "a.ipynb"], name => Assert.Equal(text, Notebook.ToSheet(name, Notebook.FromSheet(name, text)).Text));

    [Fact]
    public void A_notebook_keeps_its_package_source_in_the_other_format()
    {
        scratch.Write("a.dib", "#!csharp\n#i \"nuget:packages\"\n#r \"nuget:GeoSheets.Interactive\"\n#!geosheets\nvar x = 1.0;\n");
        Tool.Run(scratch, "convert", "a.dib", "-o", "b.ipynb");
        Assert.Contains("nuget:packages", File.ReadAllText(scratch.PathOf("b.ipynb")), StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_examples_give_the_embedment_of_the_wall_in_clay(string path) => Assert.Equal(4.212542053, Sheet.At(path).Si("d"), 1e-8);
}
