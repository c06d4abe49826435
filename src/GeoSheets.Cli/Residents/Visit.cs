using GeoSheets.Cli.Orders;
using GeoSheets.Codecs;
using GeoSheets.Engine.Client;
using GeoSheets.Engine.Protocol;

namespace GeoSheets.Cli.Residents;

/// <summary>The resident's side of one command's connection. Every order gets a worker of its own.</summary>
internal sealed class Visit(Stream pipe, Workshop workshop)
{
    public void Serve()
    {
        using var connection = pipe;
        while (Frames.Read(pipe) is { } order)
        {
            using var abandoned = new CancellationTokenSource();
            byte[] answer = [];
            var filling = new Thread(() => answer = Fill(order.Payload, abandoned.Token), Delivery.StackBytes) { IsBackground = true };
            filling.Start();

            // A beat that cannot be sent means that the command has been stopped.
            while (!filling.Join(Resident.Beat))
            {
                if (!TrySend(FrameKind.Ping, [])) abandoned.Cancel();
            }

            TrySend(FrameKind.Result, answer);
        }
    }

    /// <summary>An empty answer leaves the order to the command, which meets any fault of the sheet again, and reports it.</summary>
    private byte[] Fill(byte[] ordered, CancellationToken abandoned)
    {
        try
        {
            var order = Codec.Read<Order>(ordered, Order.Code);
            using var runner = new SheetRunner(workshop, order.Variables) { PreparesNext = true };
            var calculation = runner.Run(order.Request, abandoned).Calculation;
            var hasCrashed = calculation.Diagnostics.Any(problem => problem.Code == Codes.Stopped);
            return hasCrashed ? [] : Codec.Write(Delivery.Of(order, calculation), Delivery.Code);
        }
        catch (Exception)
        {
            return [];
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
