using GeoSheets.Engine.Protocol;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GeoSheets.Tests.Engine;

/// <summary>The firm's library of the manual, built against Core and named by #r.</summary>
public sealed class OwnLibraryTests : IDisposable
{
    private static readonly string Piles = Manual.Listing("docs/own-methods.md", "Piles.cs"), Code = Manual.Listing("docs/own-methods.md", "pile.csx");

    private readonly Scratch scratch = new();

    public OwnLibraryTests() => Build("Firm", Piles);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Its_steps_and_its_source_are_in_the_report()
    {
        var sheet = Run(Code);

        Assert.Equal("", sheet.Problems);
        Assert.Equal(0.5 * 80e3 * Math.PI * 0.6 * 12, sheet.Si("R_s"), 1e-6);
        Assert.Equal("22.62 m^2", sheet.Step("A_s").GetProperty("result").GetString());
        Assert.Contains("Design manual, section 7.2.", sheet.Page.Body.TextContent, StringComparison.Ordinal);
        Assert.Contains("Firm.dll", sheet.Page.QuerySelector("#files").TextContent, StringComparison.Ordinal);
        Assert.Contains("GS0036: alpha = 1.5", Run(Code.Replace("alpha: 0.5", "alpha: 1.5", StringComparison.Ordinal)).Problems, StringComparison.Ordinal);
        Invariants.Hold(sheet);
    }

    [Fact]
    public void A_new_build_is_seen_through_the_cache()
    {
        var first = Run(Code).Si("R_s");
        Assert.False(Run(Code).Compiled);

        Build("Firm", Piles.Replace("Pi * D * L", "2 * Pi * D * L", StringComparison.Ordinal));

        Assert.Equal(2 * first, Run(Code).Si("R_s"), 1e-6);
    }

    [Fact]
    public void Its_own_libraries_records_and_translations_come_with_it()
    {
        Build("Outer", "public record Pile(GeoSheets.Quantity Shaft); public static class Design { public static Pile Of(GeoSheets.Quantity x) => new(Firm.Piles.Shaft(x, x, GeoSheets.Quantity.Of(1, \"kPa\"), 1)); }", "Firm.dll");

        var sheet = Run("#r \"Outer.dll\"\n#r \"Firm.dll\"\nvar pile = Design.Of(1.m);", "---\nlang: it\n---\n");

        Assert.Contains("Area del fusto", sheet.Text, StringComparison.Ordinal);
        Assert.Contains("Shaft", sheet.Value("pile").ToString(), StringComparison.Ordinal);
        Assert.Contains("The code needs the library Firm.", Run("#r \"Outer.dll\"\nvar pile = Design.Of(1.m);").Problems, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("namespace Frames;", "using Frames;")]
    public void Its_own_Matrix_comes_before_ours(string space, string directive)
    {
        Build("Frames", space + "public static class Matrix { public static double Of(double x) => 2 * x; }");

        Assert.Equal(6, Run($"#r \"Frames.dll\"\n{directive}\nvar x = Matrix.Of(3);").Si("x"));
    }

    [Fact]
    public void A_report_reproduces_without_the_folder()
    {
        Run(Code);
        Assert.Equal(0, Tool.Run(scratch, "render", "sheet.geosheet").Status);
        File.Delete(scratch.PathOf("Firm.dll"));

        Assert.Equal(0, Tool.Run(scratch, "reproduce", "sheet.html", "--yes").Status);
    }

    [Theory]
    [InlineData("static int n; public static int Next() => ++n;")]
    [InlineData("static int N { get; set; } public static int Next() => ++N;")]
    [InlineData("static readonly int[] N = [0]; public static int Next() => ++N[0];")]
    [InlineData("class Box { public int N; } static readonly Box B = new(); public static int Next() => ++B.N;")]
    [InlineData("public static int Next() => ++Hidden.N; } file static class Hidden { public static int N;")]
    public void No_case_of_a_batch_sees_what_another_left_in_it(string members)
    {
        Build("Counter", $"public static class Counter {{ {members} }}");
        scratch.Write("s.geosheet", Sheet.Fenced("#r \"Counter.dll\"\nvar H = 1.m;\nCheck(Counter.Next() == 1, \"First call\");"));
        scratch.Write("cases.csv", "H (m)\n1\n2\n3\n");

        Assert.Equal(0, Tool.Run(scratch, "batch", "s.geosheet", "--cases", "cases.csv", "--jobs", "1", "--json").Status);
    }

    [Fact]
    public void One_with_only_sources_limits_and_constants_is_loaded_once()
    {
        Build("Plain", "public enum Kind { A } public static class Plain { const double K = 2; static readonly double Pi = 3; static System.ReadOnlySpan<double> T => [1, 2]; public static System.Func<double> F() => () => K * Pi * T[1]; }");
        var sheet = new GeoSheets.Engine.Parsing.ParsedSheet(scratch.Write("s.geosheet", Sheet.Fenced("#r \"Firm.dll\"\n#r \"Plain.dll\"")));

        new GeoSheets.Engine.Parsing.SheetParser(sheet).Parse();

        Assert.Equal([false, false], sheet.Libraries.Select(library => library.KeepsState));
    }

    [Theory]
    [InlineData("#r \"nuget: Firm\"", "needs the path of a DLL")]
    [InlineData("#r \"Firms.dll\"", "Did you mean 'Firm.dll'?")]
    [InlineData("#r \"text.dll\"", "is not a .NET library")]
    [InlineData("#r \"core.dll\"", "is a part of GeoSheets")]
    [InlineData("#r \"net.dll\"", "is a part of .NET")]
    [InlineData("#r \"Hollow.dll\"", "is a reference assembly")]
    [InlineData("#r \"Firm.dll\"\n#r \"old.dll\"", "another build of Firm")]
    public void A_bad_reference_is_refused_at_its_line(string code, string expected)
    {
        scratch.Write("text.dll", "MZ and no more");
        File.Copy(typeof(Quantity).Assembly.Location, scratch.PathOf("core.dll"));
        File.Copy(typeof(Enumerable).Assembly.Location, scratch.PathOf("net.dll"));
        Build("Hollow", "[assembly: System.Runtime.CompilerServices.ReferenceAssembly]");
        File.Move(scratch.PathOf("Firm.dll"), scratch.PathOf("old.dll"));
        Build("Firm", "public class Other;");

        Assert.Matches(
            $"(?s)^sheet.geosheet:{code.Split('\n').Length + 1}:1: error.*{System.Text.RegularExpressions.Regex.Escape(expected)}", Run(code).Problems);
    }

    private Sheet Run(string code, string front = "") =>
        Sheet.Run(new RunRequest(scratch.Write("sheet.geosheet", front + Sheet.Fenced(code))) { CacheFolder = scratch.PathOf("cache") });

    private void Build(string name, string source, params string[] others)
    {
        var image = new MemoryStream();
        var references = GeoSheets.Engine.Compilation.References.Usual.Concat(
            others.Select(other => MetadataReference.CreateFromImage(File.ReadAllBytes(scratch.PathOf(other)))));
        var italian = new ResourceDescription("Firm.it.json",
            () => new MemoryStream("""{ "Area of the shaft": "Area del fusto" }"""u8.ToArray()), isPublic: true);
        var result = CSharpCompilation.Create(name, [CSharpSyntaxTree.ParseText(source)], references, new(OutputKind.DynamicallyLinkedLibrary))
            .Emit(image, manifestResources: [italian]);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        scratch.Write(name + ".dll", image.ToArray());
    }
}
