using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using GeoSheets.Calculations;
using GeoSheets.Quantities;

namespace GeoSheets.Tracing;

/// <summary>A value of the library that knows its own printed form.</summary>
internal interface IShowable
{
    /// <summary>Whether it is short enough to print inside another value.</summary>
    bool IsBrief => false;

    Datum ToDatum();

    /// <summary>The form for Show, where that says more than a step's result should.</summary>
    Datum InFull() => ToDatum();

    /// <summary>A figure that Show puts after that form.</summary>
    object? Figure() => null;
}

/// <summary>A value of the library that prints more than the properties which it stores.</summary>
internal interface IHasMoreFields
{
    /// <summary>Each is a pair of a name and a value, or an object whose own fields are printed.</summary>
    IEnumerable<object> MoreFields { get; }
}

/// <summary>Copies a live value into plain data, so that what is printed is what it was at that moment.</summary>
internal sealed class Snapshot
{
    public const int BriefItems = 12;

    /// <summary>The name of the load context of a sheet and of the DLLs that it names.</summary>
    public const string SheetContext = "sheet";

    private const int WholeItems = 100_000, MaxDepth = 4, MaxNodes = 1_000_000;

    private readonly int maxItems;
    private readonly bool runsQueries;
    private int nodes;

    private Snapshot(int maxItems, bool runsQueries) => (this.maxItems, this.runsQueries) = (maxItems, runsQueries);

    /// <summary>Lets the host give a form to types that Core does not know, such as Plotly.NET's charts.</summary>
    public static Func<object, Datum?>? OfForeignValue { get; set; }

    /// <summary>For an operand: a few items, and no code of the sheet is run to get them.</summary>
    public static Datum Brief(object? value) => new Snapshot(BriefItems, runsQueries: false).Take(value, 1);

    /// <summary>For a result. A lazy query is run, which the engine allows only when that changes nothing.</summary>
    public static Datum Whole(object? value, bool runsQueries = true)
    {
        using (Muting.Begin(isTrial: false)) return new Snapshot(WholeItems, runsQueries).Take(value, 0);
    }

    public static Datum Shown(object? value) => value is IShowable showable ? showable.InFull() : Whole(value);

    /// <summary>Refuses a value that holds NaN or an infinity anywhere.</summary>
    public static void RequireFinite(Datum datum)
    {
        if (FirstNotFinite(datum) is { } value) throw CalculationException.NotFinite(value);
    }

    public static double? FirstNotFinite(Datum datum) => datum switch
    {
        NumberDatum number => double.IsFinite(number.Si) && double.IsFinite(number.Value) ? null : number.Value,
        ListDatum list => list.Items.Select(FirstNotFinite).FirstOrDefault(value => value is not null),
        MatrixDatum matrix => matrix.Cells.Select(FirstNotFinite).FirstOrDefault(value => value is not null),
        RecordDatum record => record.Fields.Select(field => FirstNotFinite(field.Value)).FirstOrDefault(value => value is not null),
        _ => null,
    };

    private Datum Take(object? value, int depth) => value switch
    {
        null or Delegate or Task or Type => NoDatum.Instance,
        Quantity quantity => NumberDatum.Of(quantity),
        IPrintsAsText words => new TextDatum(Text(words)),
        double number => NumberDatum.Plain(number),
        float or decimal or Half => NumberDatum.Plain(double.Parse(Text(value), CultureInfo.InvariantCulture)),
        int or long or short or byte or sbyte or uint or ulong or ushort =>
            NumberDatum.Plain(Convert.ToDouble(value, CultureInfo.InvariantCulture), Text(value)),
        bool flag => new FlagDatum(flag),
        string or char or Enum or System.Text.StringBuilder => new TextDatum(Text(value), IsMember: value is Enum),
        DateTime date => new TextDatum(date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)),
        DateOnly date => new TextDatum(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        IShowable { IsBrief: true } brief => brief.ToDatum(),
        IShowable showable and not IHasMoreFields => depth == 0 ? showable.ToDatum() : NoDatum.Instance,
        _ when depth > MaxDepth || ++nodes > MaxNodes => NoDatum.Instance,
        Array { Rank: 2 } grid => TakeList(Enumerable.Range(0, grid.GetLength(0)).Select(row => RowOf(grid, row)), depth),
        IEnumerable items => (runsQueries && !IsIterator(items)) || IsStored(items) ? TakeList(items, depth) : NoDatum.Instance,
        ITuple tuple => new RecordDatum("", [.. Enumerable.Range(0, tuple.Length).Select(i => new NamedDatum($"Item{i + 1}", Take(tuple[i], depth + 1)))]),
        _ => TakeRecord(value, depth),
    };

    private ListDatum TakeList(IEnumerable items, int depth)
    {
        var taken = new List<Datum>();
        foreach (var item in items)
        {
            if (taken.Count == maxItems || ++nodes > MaxNodes) return new ListDatum(taken, IsWhole: false);
            taken.Add(Take(item, depth + 1));
        }

        return new ListDatum(taken, IsWhole: true);
    }

    private Datum TakeRecord(object value, int depth)
    {
        const BindingFlags Public = BindingFlags.Public | BindingFlags.Instance;
        var type = value.GetType();
        var isAnonymous = type.Name.StartsWith('<') || type.Name.StartsWith("KeyValuePair", StringComparison.Ordinal);
        var isOurs = type.Namespace?.StartsWith("GeoSheets", StringComparison.Ordinal) == true;
        if (!isAnonymous && !isOurs && !IsOfSheet(type))
        {
            return (depth == 0 ? OfForeignValue?.Invoke(value) : null) ?? (value is IFormattable ? new TextDatum(Text(value)) : (Datum)NoDatum.Instance);
        }

        var fields = new List<NamedDatum>();
        foreach (var property in type.GetProperties(Public).OrderBy(property => property.MetadataToken))
        {
            // A property with a body of its own is the sheet's code, and looking at a value must not run that.
            if (property.GetIndexParameters().Length > 0 || property.GetMethod is not { IsPublic: true } getter) continue;
            if (isAnonymous || getter.IsDefined(typeof(CompilerGeneratedAttribute)))
            {
                fields.Add(new NamedDatum(property.Name, Take(property.GetValue(value), depth + 1)));
            }
        }

        foreach (var field in type.GetFields(Public).OrderBy(field => field.MetadataToken))
        {
            fields.Add(new NamedDatum(field.Name, Take(field.GetValue(value), depth + 1)));
        }

        foreach (var more in (value as IHasMoreFields)?.MoreFields ?? [])
        {
            if (more is ITuple and [string name, var single]) fields.Add(new NamedDatum(name, Take(single, depth + 1)));
            else if (TakeRecord(more, depth) is RecordDatum group) fields.AddRange(group.Fields);
        }

        return new RecordDatum(isAnonymous ? "" : type.Name.Split('`')[0], fields);
    }

    private static object?[] RowOf(Array grid, int row) => [.. Enumerable.Range(0, grid.GetLength(1)).Select(column => grid.GetValue(row, column))];

    /// <summary>A method with yield may never end, or may count its calls.</summary>
    private static bool IsIterator(IEnumerable items) => items is IEnumerator && IsOfSheet(items.GetType());

    private static bool IsOfSheet(Type type) => System.Runtime.Loader.AssemblyLoadContext.GetLoadContext(type.Assembly)?.Name == SheetContext;

    private static bool IsStored(IEnumerable items) => items is ICollection || Array.Exists(
        items.GetType().GetInterfaces(), face => face.IsGenericType && face.GetGenericTypeDefinition() == typeof(IReadOnlyCollection<>));

    private static string Text(object value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
}
