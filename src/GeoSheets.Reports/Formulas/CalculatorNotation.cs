using System.Text;

namespace GeoSheets.Reports.Formulas;

/// <summary>A formula on one line: 2 * (66.67 kPa) / (20 kN/m^3).</summary>
internal sealed class CalculatorNotation(Language language)
{
    public static readonly CalculatorNotation Invariant = new(Language.English);

    private string Separator => language.ListSeparator + " ";

    public string Of(Term? term) => term is null ? "" : Write(new StringBuilder(), term).ToString();

    public string Of(Datum datum) => datum switch
    {
        NumberDatum number =>
            language.Number(number.Typed ?? NumberText.Round(number.Value, NumberText.DefaultDigits))
                + (number.Unit.Text.Length > 0 ? " " + number.Unit.Text : ""),
        TextDatum text => $"\"{text.Text}\"",
        FlagDatum flag => Say(flag.Value ? (Phrase)"true" : (Phrase)"false"),
        ListDatum list =>
            $"[{string.Join(Separator, list.Items.Take(PrintedTable.MaxRows).Select(Of))}{(list.IsWhole && list.Items.Count <= PrintedTable.MaxRows ? "" : Separator + "…")}]",
        MatrixDatum matrix => Of(PrintedMatrix.AsFormula(matrix)),
        RecordDatum record =>
            $"{record.TypeName}({string.Join(Separator, record.Fields.Select(field => PrintedTable.IsUnnamed(field.Name, field.Value) ? Of(field.Value) : $"{field.Name}: {Of(field.Value)}"))})",
        _ => "–",
    };

    public static string SignOf(Op op) => op switch
    {
        Op.Add => "+",
        Op.Subtract => "-",
        Op.Multiply => "*",
        Op.Divide => "/",
        Op.Less => "<",
        Op.LessOrEqual => "<=",
        Op.Greater => ">",
        Op.GreaterOrEqual => ">=",
        Op.Equal => "==",
        _ => "!=",
    };

    private string Say(Phrase phrase) => phrase.In(language);

    private StringBuilder Write(StringBuilder text, Term term) => term switch
    {
        Literal literal => text.Append(Of(literal.Value)),
        NamedConstant constant => text.Append(constant.Name == "e" ? "exp(1)" : constant.Name),
        Variable variable => text.Append(variable.Name),
        Operation operation => Write(text, operation),
        Comparison comparison => Write(Write(text, comparison.Left).Append(' ').Append(SignOf(comparison.Op)).Append(' '), comparison.Right),
        Call { Name: Call.Matches } match => text.Append(Say($"{Of(match.Arguments[0].Value)} is {Of(match.Arguments[1].Value)}")),
        Call { Name: Call.Element } element => Element(text, [.. element.Children]),
        Call { IsMember: true } member => text.Append(Of(member.Receiver)).Append('.').Append(member.Name),
        Call { Receiver: { } before } call =>
            text.Append(Of(before)).Append('.').Append(Of(call with { Arguments = [.. call.OwnArguments] })),
        Call call =>
            text.Append(call.Name).Append('(')
                .AppendJoin(Separator, call.Arguments.Select(argument => (argument.IsNamed ? argument.Parameter + ": " : "") + Of(argument.Value))).Append(')'),
        Sequence sequence => text.Append('[').AppendJoin(Separator, sequence.Items.Select(Of)).Append(']'),
        Choice { WhenFalse: Code { Text: "" } } last => text.Append(Say($"{Of(last.WhenTrue)} if {Of(last.Condition)}")),
        Choice choice => text.Append(Say($"{Of(choice.WhenTrue)} if {Of(choice.Condition)}, otherwise {Of(choice.WhenFalse)}")),
        Binder { Variable: "" } whole => text.Append(Brackets.NameOf(whole.Op)).Append('(').Append(Of(whole.Body)).Append(')'),
        Binder { Bounds: [var list] } each => text.Append(each.Op == Op.Map ? "[" : Brackets.NameOf(each.Op) + "(")
            .Append(Say($"{Of(each.Body)} for each {each.Variable} in {Of(list)}")).Append(each.Op == Op.Map ? ']' : ')'),
        Binder solver =>
            text.Append(solver.Op).Append('(')
                .AppendJoin(Separator, $"{solver.Variable} => {Of(solver.Body)}", "from: " + Of(solver.Bounds[0]), "to: " + Of(solver.Bounds[1])).Append(')'),
        _ => text.Append(((Code)term).Text),
    };

    private StringBuilder Write(StringBuilder text, Operation operation) => operation.Op switch
    {
        Op.Add or Op.Subtract or Op.Multiply or Op.Divide =>
            Operand(Operand(text, operation, 0).Append(' ').Append(SignOf(operation.Op)).Append(' '), operation, 1),
        Op.Power => Operand(Operand(text, operation, 0).Append('^'), operation, 1),
        Op.Matrix => Write(text, new Sequence(operation.Operands)),
        Op.Transpose or Op.Inverse => Operand(text, operation, 0).Append(operation.Op == Op.Transpose ? "^T" : "^-1"),
        Op.Negate => Operand(text.Append('-'), operation, 0),
        Op.And or Op.Or =>
            Operand(Operand(text, operation, 0).Append(' ').Append(Say(operation.Op == Op.And ? (Phrase)"and" : (Phrase)"or")).Append(' '), operation, 1),
        Op.Not => Operand(text.Append(Say("not")).Append(' '), operation, 0),
        _ => text.Append(Brackets.NameOf(operation.Op)).Append('(').AppendJoin(Separator, operation.Operands.Select(Of)).Append(')'),
    };

    private StringBuilder Element(StringBuilder text, Term[] parts)
    {
        var matrix = Brackets.Of(parts[0]) == Binding.Atom ? Of(parts[0]) : $"({Of(parts[0])})";
        return Write(text.Append(matrix), new Sequence(parts[1..]));
    }

    /// <summary>On one line a value with a unit is always bracketed, or its unit would run into the operators.</summary>
    private StringBuilder Operand(StringBuilder text, Operation parent, int index) =>
        Brackets.Around(parent, index) || parent.Operands[index] is Literal { Value: NumberDatum { Unit.Text.Length: > 0 } }
            ? Write(text.Append('('), parent.Operands[index]).Append(')')
            : Write(text, parent.Operands[index]);
}
