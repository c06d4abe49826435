using GeoSheets.Files;
using Markdig.Syntax;
using Block = GeoSheets.Calculations.Block;

namespace GeoSheets.Engine.Parsing;

/// <summary>Puts code in the order in which it runs, following #load, #use and #r. Code always joins the last block.</summary>
internal sealed partial class SheetParser
{
    private const int MaxLoadDepth = 50;

    private readonly List<string> loading = [];
    private readonly Dictionary<string, List<string>> namedBy = [];
    private readonly HashSet<string> usedSheets = [];

    /// <summary>The used sheet that is being read.</summary>
    private UsedSheet? owner;

    /// <summary>Adds a fence of a sheet as a block, or as several if it has to be cut.</summary>
    public void AddFence(SourceFile file, Fence fence, int line)
    {
        var (code, firstBlock, firstUnit) = (fence.Code.TrimEnd(), sheet.Blocks.Count, sheet.Units.Count);
        if (owner is null)
        {
            sheet.Blocks.Add(
                new Block(fence.Mode, code, line, [], NotEvaluated: fence.Mode == BlockMode.Skip ? "" : code));
        }

        if (fence.Mode != BlockMode.Skip) AddCode(file, fence.Offset, fence.Code);

        // A piece that holds nothing is to say nothing of hiding or showing it.
        var filled = sheet.Units.Skip(firstUnit).Where(unit => !string.IsNullOrWhiteSpace(unit.Text))
            .Select(unit => unit.Block).ToHashSet();
        for (var i = firstBlock; i < sheet.Blocks.Count; i++)
        {
            if (sheet.Blocks[i] is { Continues: true, Code: "", Mode: not BlockMode.Used } piece && !filled.Contains(i))
            {
                sheet.Blocks[i] = piece with { Mode = BlockMode.Normal };
            }
        }
    }

    /// <summary>Adds an {{expression}}, and returns its number.</summary>
    public int AddInline(SourceFile file, int offset, string code)
    {
        var block = Math.Max(0, sheet.Blocks.Count - 1);
        sheet.Units.Add(
            new CodeUnit(file, offset, code, block,
                sheet.InlineCode.Count)
            { Owner = owner, IsHidden = owner is not null });
        sheet.InlineCode.Add(code.Trim());
        return sheet.InlineCode.Count - 1;
    }

    private void AddCode(SourceFile file, int offset, string code)
    {
        var scanner = new CodeScanner(code);
        if (!IsWithinLimits(scanner, scanner.Statements, file, offset)) return;

        // The block that prints this text, if one does, and where in the text it begins.
        var (home, from, at) = (sheet.Blocks.Count - 1, 0, 0);
        var isPrinted = owner is null && sheet.Blocks[home].File == (file.Name == sheet.Name ? "" : file.Name);
        foreach (var (start, end, path, kind) in scanner.Loads)
        {
            AddUnit(file, offset + at, code[at..start]);
            var place = file.PlaceOf(offset + start, end - start);
            if (kind == Directive.Reference) Reference(path, file, place);
            else Include(path, kind, file, place);
            at = end;
            if (!isPrinted || home == sheet.Blocks.Count - 1) continue;

            Print(home, code[from..end], sheet.Blocks[home].Line);
            (home, from) = (sheet.Blocks.Count - 1, Math.Min(end + 1, code.Length));
            Print(home, code[from..].TrimEnd(), file.PlaceOf(offset + from).Line);
        }

        AddUnit(file, offset + at, code[at..]);
    }

    private void AddUnit(SourceFile file, int offset, string code)
    {
        var isHidden = sheet.Blocks[^1].Mode is BlockMode.Hide or BlockMode.Used;
        sheet.Units.Add(new CodeUnit(file, offset, code, sheet.Blocks.Count - 1) { IsHidden = isHidden, Owner = owner });
    }

    private void Print(int block, string code, int line) =>
        sheet.Blocks[block] = sheet.Blocks[block] with { Code = code, Line = line, NotEvaluated = code };

    /// <summary>Cuts the last block, and puts <paramref name="inner"/> between its two pieces.</summary>
    private void Insert(Block inner, Action fill)
    {
        var rest = Rest();
        sheet.Blocks.Add(inner with { Continues = true });
        fill();
        sheet.Blocks.Add(rest);
    }

    private Block Rest() => sheet.Blocks[^1] with { Code = "", Line = 0, NotEvaluated = "", Continues = true, SharedFiles = [] };

    private void Reference(string? path, SourceFile from, Place place)
    {
        if (path?.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) != true)
        {
            sheet.Error(Codes.Load, place, "#r needs the path of a DLL in straight double quotes.",
                "Write #r \"Firm.Methods.dll\". A sheet downloads no package, and needs no #r for .NET itself.");
            return;
        }

        try
        {
            OwnLibrary.Add(sheet, NameOf(path, from, place));
        }
        catch (CalculationException refusal)
        {
            sheet.Error(place, refusal);
        }
    }

    private string NameOf(string path, SourceFile from, Place place)
    {
        var name = FileDoor.NameOf(path, from.Name);
        if (Path.IsPathRooted(name)) WarnOfRootedPath(name, place, sheet);
        return name;
    }

    private void Include(string? path, Directive kind, SourceFile from, Place place)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal))
        {
            sheet.Error(place, PathNeeded(kind));
            return;
        }

        var name = NameOf(path, from, place);
        if (loading.Exists(open => sheet.Door.AreSame(open, name)) || loading.Count > MaxLoadDepth)
        {
            sheet.Error(place, Circle(kind, name));
            return;
        }

        // Two files may both need a third; its declarations must still appear once.
        var known = Opened(name);
        if ((known ?? Open(name, FileRole.Loaded, place)) is not { } file) return;
        namedBy.TryAdd(from.Name, []);
        namedBy[from.Name].Add(file.Name);
        if (known is not null)
        {
            Share(known.Name, kind, place);
            return;
        }

        loading.Add(name);
        if (kind == Directive.Use) Use(file, place);
        else Load(file, place);
        loading.RemoveAt(loading.Count - 1);
        See(name, isLoaded: false, []);
    }

    private static CalculationException PathNeeded(Directive kind) => kind == Directive.Use
        ? new(Codes.Use, "#use needs the path of a sheet in straight double quotes.", "Write #use \"ground.geosheet\".")
        : new(Codes.Load, "#load needs the path of a file in straight double quotes.", "Write #load \"common.geosheet\".");

    private CalculationException Circle(Directive kind, string name)
    {
        var chain = Spelling.Shorten(string.Join(" → ", loading), 200);
        return kind == Directive.Use
            ? new(Codes.Use, $"The sheets use each other in a circle: {chain} → {name}.",
                "Move what both need into a sheet that uses neither.")
            : new(Codes.Load, $"The files load each other in a circle: {chain} → {name}.",
                "Move the shared code into a file that loads neither.");
    }

    private static bool IsScript(SourceFile file) => Path.GetExtension(file.Name).ToLowerInvariant() is ".csx" or ".cs";

    private void Load(SourceFile file, Place place)
    {
        if (IsScript(file))
        {
            AddCode(file, 0, file.Text);
            return;
        }

        if (ParseMarkdown(file, FrontMatterReader.Skip(file)) is not { } document) return;
        var before = sheet.Units.Count;
        foreach (var fenced in document.Descendants<FencedCodeBlock>())
        {
            if (Fence.Read(fenced, file, sheet) is not { Mode: not BlockMode.Skip } fence) continue;
            if (fence.Mode != BlockMode.Hide || owner is not null)
            {
                AddCode(file, fence.Offset, fence.Code);
                continue;
            }

            var code = fence.Code.TrimEnd();
            var hidden = new Block(BlockMode.Hide, code, file.NumberOf(fenced.Line + 1), [],
                NotEvaluated: code)
            { File = file.Name };
            Insert(hidden, () => AddCode(file, fence.Offset, fence.Code));
        }

        if (sheet.Units.Count == before)
        {
            sheet.Warn(Codes.NothingRuns, place, $"'{file.Name}' holds no code to run.",
                "Put the calculation between a line ```csharp and a line ```.");
        }
    }

    /// <summary>The whole sheet is read, prose included, so that every fault of it counts here too.</summary>
    private void Use(SourceFile file, Place place)
    {
        var (front, user, headings) = (sheet.Front, owner, sheet.Headings.Count);
        Detail? packDetail = sheet.IsOfPack ? sheet.Member?.Detail ?? front.Detail : null;
        var body = ReadFront(file, packDetail);
        (var own, sheet.Front) = (sheet.Front, front);
        usedSheets.Add(file.Name);
        if (own.Sheets.Count > 0)
        {
            sheet.Error(Codes.Use, place, $"'{file.Name}' is a pack, which has no names to give.",
                "Use the sheet that works them out.");
        }
        else if (IsScript(file))
        {
            sheet.Error(Codes.Use, place, $"'{file.Name}' is not a sheet.", "Read a file of C# with #load.");
        }
        else if (ParseMarkdown(file, body) is { } document)
        {
            // The detail decides which steps there are, and they have to be those of the sheet's own run.
            owner = new UsedSheet(file.Name, own.Units, packDetail is null ? own.Detail : sheet.ForcedDetail ?? own.Detail);
            Insert(new Block(BlockMode.Used, "", 0, [], "") { Sheet = file.Name },
                () => new ProseBuilder(sheet, file, this).Build(document));
            owner = user;
            sheet.Headings.RemoveRange(headings, sheet.Headings.Count - headings);
        }
    }

    /// <summary>Names a file that has run already.</summary>
    private void Share(string name, Directive kind, Place place)
    {
        if (kind == Directive.Use && !usedSheets.Contains(name))
        {
            sheet.Error(Codes.Use, place, $"'{name}' has been loaded already, so it cannot also be used.",
                "Write #use wherever it is named.");
            return;
        }

        var shared = new List<string>();
        See(name, isLoaded: true, shared);
        if (shared.Count > 0) sheet.Blocks.Add(Rest() with { SharedFiles = shared });
    }

    /// <summary>
    /// Lets the used sheet see a file and all that it names. Those that it would have loaded itself join
    /// <paramref name="loaded"/>.
    /// </summary>
    private void See(string name, bool isLoaded, List<string> loaded)
    {
        if (owner?.Sees.Add(name) != true) return;
        isLoaded &= !usedSheets.Contains(name);
        if (isLoaded) loaded.Add(name);
        foreach (var next in namedBy.GetValueOrDefault(name) ?? []) See(next, isLoaded, loaded);
    }
}
