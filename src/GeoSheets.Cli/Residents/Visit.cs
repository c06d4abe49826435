using GeoSheets.Cli.Orders;
using GeoSheets.Codecs;
using GeoSheets.Engine.Client;
using GeoSheets.Engine.Packs;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Cli.Residents;

/// <summary>The resident's side of one command's connection. Every order gets a worker of its own.</summary>
internal sealed class Visit(Stream pipe, Workshop workshop)
{
    public void Serve()
    {
        using var connection = pipe;
        while (Frames.Read(pipe) is { } frame)
        {
            using var abandoned = new CancellationTokenSource();
            var order = Codec.Read<Order>(frame.Payload, Order.Code);
            using var runner = new ReportRunner(workshop, order.Variables);
            Delivery? delivery = null;
            var filling = new Thread(() => delivery = TryFill(order, runner, abandoned.Token),
                Delivery.StackBytes)
            { IsBackground = true };
            filling.Start();

            // A beat that cannot be sent means that the command has been stopped.
            while (!filling.Join(Resident.Beat))
            {
                if (!TrySend(FrameKind.Ping, [])) abandoned.Cancel();
            }

            TrySend(FrameKind.Result, delivery is null ? [] : Codec.Write(delivery, Delivery.Code));
            runner.Retire();
            workshop.Prepare();
        }
    }

    /// <summary>Null leaves the order to the command, which meets any fault of the sheet again, and reports it.</summary>
    private Delivery? TryFill(Order order, ReportRunner runner, CancellationToken abandoned)
    {
        try
        {
            var calculation = runner.Run(order.Request, abandoned);
            if (!calculation.Diagnostics.Any(problem => problem.Code == Codes.Stopped)) return Delivery.Of(order, calculation);

            // The runtime trusts its record, so a damaged one may be what stopped the worker.
            MethodRecord.Discard(workshop.RecordFolder!);
            return null;
        }
        catch (Exception)
        {
            return null;
        }
    }

    private bool TrySend(FrameKind kind, byte[] payload)
    {
        try
        {
            Frames.Write(pipe, kind, payload);
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
