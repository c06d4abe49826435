namespace GeoSheets.Tests.Report;

/// <summary>What a page must do in every browser.</summary>
public abstract class BrowserTests(Browser browser)
{
    /// <summary>A4 less its margins, and a small phone, in CSS pixels.</summary>
    protected const int A4 = 665, Phone = 390;

    private const string Attack = "</title></style></script><script>alert(1)</script><img src=x onerror=alert(1)>";

    protected static readonly string Chain = Sheet.Fenced("""
        var H = 10.m;      // Height
        var q = 5.kPa;
        var other = 2.0;
        var S = q * H;
        var K = Rankine.Ka(30.deg) * S;
        Check(K <= 50.kN_per_m, "Thrust");
        var aside = other * 2;
        """);

    [Fact]
    public async Task Selecting_a_step_lights_what_it_depends_on_and_what_depends_on_it()
    {
        await using var report = await browser.Open(Sheet.Of(Chain));

        await report.Page.ClickAsync("#s4 .n");
        Assert.Equal(("s4", "s1 s2", "s7 s8"), (await report.Ids(".selected"), await report.Ids(".upstream"), await report.Ids(".downstream")));

        await report.Page.ClickAsync("#s4 a[href='#s1']");
        Assert.Equal(("s1", "s4 s7 s8"), (await report.Ids(".selected"), await report.Ids(".downstream")));

        await report.Page.ClickAsync(".checks a");
        Assert.Equal(["H=10\u00A0m", "q=5\u00A0kPa"],
            await report.Evaluate<string[]>("[...document.querySelectorAll('#trace .reach a')].map(a => a.textContent)"));
        Assert.Empty(report.Trouble);
    }

    [Fact]
    public async Task The_trace_works_by_keyboard_and_a_symbol_shows_its_value()
    {
        await using var report = await browser.Open(Sheet.Of(Chain));

        await report.Page.FocusAsync("#s4 .n");
        await report.Page.Keyboard.PressAsync("Tab");
        await report.Page.Keyboard.PressAsync("Tab");
        Assert.Equal("10\u00A0m · Height", await report.Evaluate<string>("document.querySelector('#tip:not([hidden])').textContent"));

        await report.Page.Keyboard.PressAsync("Enter");
        Assert.Equal("s1", await report.Ids(".selected"));
        await report.Page.Keyboard.PressAsync("Escape");
        Assert.Equal("", await report.Ids(".selected"));

        await report.Page.HoverAsync("#s4 a[href='#s2']");
        Assert.Equal("5\u00A0kPa", await report.Evaluate<string>("document.querySelector('#tip:not([hidden])').textContent"));
    }

    [Fact]
    public async Task Every_kind_of_step_is_laid_out_in_the_same_columns()
    {
        await using var report = await browser.Open(Sheet.Of(Sheet.Fenced("const double k = 2;\nvar (a, b) = (k, 2 * k);\nif (a < b) Check(a < 5, \"A\");")));

        Assert.Equal("grid 0px", await report.Evaluate<string>(
            "[...new Set([...document.querySelectorAll('.step')].map(e => getComputedStyle(e)).map(s => s.display + ' ' + s.borderTopWidth))].join()"));
    }

    [Fact]
    public async Task The_embedded_font_stretches_brackets()
    {
        await using var report = await browser.Open(Sheet.Of(Sheet.Fenced("var a = 1.0;\nvar x = 2 * (a + a / 3);")));

        Assert.True(await report.Evaluate<bool>("""
            document.fonts.ready.then(() => {
              // The one with numbers: Firefox counts a link's line of text into the height of a symbol.
              const fraction = document.querySelectorAll('#s2 mfrac')[1];
              return fraction.nextElementSibling.getBoundingClientRect().height >= 0.9 * fraction.getBoundingClientRect().height;
            })
            """));
    }

    [Fact]
    public async Task Charts_are_drawn_and_a_users_text_stays_text_everywhere()
    {
        var sheet = Sheet.Of($"---\ntitle: '{Attack}'\nproject: '\"; }} {Attack}'\n---\n" + Sheet.Fenced($$"""
            using Plotly.NET.CSharp;
            var text = "{{Attack}}"; // {{Attack}} [{{Attack}}]
            var link = "<a href='https://example.org'>link</a>";
            Check(true, text);
            Assume(text);
            Show(new[] { new { text } }, text);
            Show(new Drawing().Label(0.m, 0.m, text));
            Show(new Plot(link, text, depthDown: true, logX: true).Line([1.kPa, 100.kPa], [0.m, 5.m], link).Scatter([10.kPa], [1.m], text));
            Show(new Plot().Bar([link, "B"], [1.kN, 2.kN]));
            Show(Chart.Line<double, double, string>(x: new[] { 1.0, 2 }, y: new[] { 3.0, 4 }, Name: link + text, ShowLegend: true));
            """));
        await using var report = await browser.Open(sheet);

        Assert.Equal("", sheet.Problems);
        Assert.Equal(Attack, await report.Page.GetTitleAsync());
        Assert.Equal("2,1,1", await report.Evaluate<string>(
            "[...document.querySelectorAll('.chart')].map(chart => chart.querySelectorAll('.cartesianlayer .trace').length).join()"));
        Assert.Equal("5,0,0",
            await report.Evaluate<string>("['script:not([type])', 'img', '.chart svg a'].map(selector => document.querySelectorAll(selector).length).join()"));
        Assert.Equal("<a href='https://example.org'>link</a> (kPa)", await report.Evaluate<string>("document.querySelector('.xtitle').textContent"));
        Assert.True(await report.Evaluate<bool>(
            "document.querySelector('.chart').layout.yaxis.range[0] > document.querySelector('.chart').layout.yaxis.range[1]"));
        Assert.Empty(report.Trouble);
    }

    private protected static Sheet SheetAt(string path) =>
        path.EndsWith(".geosheet", StringComparison.Ordinal) ? Sheet.At(path) : LongLines();

    private protected async Task AssertFitsPhone(Sheet sheet)
    {
        await using var phone = await browser.Open(sheet, Phone);
        await phone.Evaluate<object>("document.querySelectorAll('details').forEach(box => box.open = true)");
        AssertFits(await phone.TooWide(mayScroll: true));
        Assert.Empty(await phone.BrokenWords());
        Assert.Empty(phone.Trouble);
    }

    protected static void AssertFits(string[] tooWide) => Assert.True(tooWide.Length == 0, string.Join('\n', tooWide));

    private static Sheet LongLines()
    {
        var factors = string.Join(" * ", Enumerable.Repeat("gamma_sat / gamma_sat * N_gamma", 5));
        var sum = $"{factors} + {factors} - Pow(N_gamma + N_gamma * N_gamma + {factors}, 2)";
        return Sheet.Of($"---\ntitle: {new string('W', 120)}\n---\n$$ {string.Join(" + ", Enumerable.Repeat(@"\frac{a_1}{b}", 40))} $$\n\n${string.Join(", ", Enumerable.Repeat("K_a", 40))}$ ${string.Join(@" \cdot ", Enumerable.Repeat("N_q", 40))}$\n\n" + Sheet.Fenced($$"""
            var gamma_sat = 19.54321.kN_per_m3; var N_gamma = 22.4; var a_very_long_name_for_a_variable_that_goes_on_and_on_and_on = "{{new string('x', 200)}}";
            var x = {{sum}};
            var y = Sqrt(Abs({{sum}})) / ({{sum}}) + Max({{sum}}, -({{sum}}));
            Quantity f(Quantity z) => z < 1 ? {{sum}} : z * ({{sum}});
            var root = Solve(z => z * ({{sum}}) - 2 * x, 0, 5) + f(2);
            Check({{sum}} <= {{factors}} && x < y, "{{new string('y', 200)}}");
            Show(new[] { new { a = x, b = x, c = x, d = x, e = x, f = x, g = x, h = x, i = x, j = x, k = x, l = x } });
            Show(new Plot().Line([1, 2], [3, 4]));
            """));
    }
}
