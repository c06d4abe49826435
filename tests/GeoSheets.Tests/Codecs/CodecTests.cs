using System.Collections;
using System.Reflection;
using GeoSheets.Cli.Orders;
using GeoSheets.Codecs;
using GeoSheets.Engine.Programs;
using GeoSheets.Engine.Protocol;
using GeoSheets.Wording;

namespace GeoSheets.Tests.Codecs;

/// <summary>The codec is written by hand, so a new property or subtype that it does not carry must fail here.</summary>
public class CodecTests
{
    private const int Rounds = 300;

    [Fact]
    public void A_calculation_loses_nothing() => LosesNothing<Calculations.Calculation>(CalculationCodec.Calculation);

    [Fact]
    public void A_cached_program_loses_nothing() => LosesNothing<SheetProgram>(ProgramCodec.Program);

    [Fact]
    public void A_request_loses_nothing() => LosesNothing<RunRequest>(RunRequest.Code);

    [Fact]
    public void A_result_loses_nothing() => LosesNothing<RunResult>(RunResult.Code);

    [Fact]
    public void A_report_of_progress_loses_nothing() => LosesNothing<Progress>(Progress.Code);

    [Fact]
    public void An_order_and_its_delivery_lose_nothing()
    {
        LosesNothing<Order>(Order.Code);
        LosesNothing<Delivery>(Delivery.Code);
    }

    private static void LosesNothing<T>(Func<Codec, T, T> code)
    {
        var specimens = new Specimens();
        for (var round = 0; round < Rounds || specimens.Untried.Any(); round++)
        {
            Assert.True(round < 10 * Rounds, "Never filled: " + string.Join(", ", specimens.Untried));
            var sent = (T)specimens.Make(typeof(T));

            var received = Codec.Read(Codec.Write(sent, code), code);

            // One fact at a time, because the message for a whole list cuts each short.
            foreach (var (was, now) in Facts(sent, typeof(T).Name).Zip(Facts(received, typeof(T).Name)))
            {
                if (was != now) Assert.Fail($"Sent:     {was}\nReceived: {now}");
            }
        }
    }

    /// <summary>Every type, count and value within an object, with its path. Fields also show what is private.</summary>
    private static IEnumerable<string> Facts(object value, string path) => value switch
    {
        null => [$"{path} is null"],
        string or Enum or bool or byte or int or long or double => [$"{path} = {value}"],
        Phrase phrase => [$"{path} = {phrase.In(Language.English)} / {phrase.In(Language.Italian)}"],
        IList items => items.Cast<object>()
            .SelectMany((item, i) => Facts(item, $"{path}[{i}]"))
            .Prepend($"{path} has {items.Count} items"),
        _ => FieldsOf(value.GetType())
            .SelectMany(field => Facts(field.GetValue(value), $"{path}.{field.Name.TrimStart('<').Split('>')[0]}"))
            .Prepend($"{path} is {value.GetType().Name}"),
    };

    private static IEnumerable<FieldInfo> FieldsOf(Type type) => type is null
        ? []
        : type.GetFields(Specimens.Members | BindingFlags.DeclaredOnly).Concat(FieldsOf(type.BaseType));
}
