using GeoSheets.Engine.Programs;

namespace GeoSheets.Engine.Compilation.Instrumentation;

/// <summary>The sites, variables and slots of a program, to which its code and its templates refer by number.</summary>
internal class Numbering
{
    public List<Site> Sites { get; } = [];
    public List<SheetVariable> Variables { get; } = [];
    public int SlotCount { get; private set; }

    public int NewSlot() => SlotCount++;

    public int Add(Site site)
    {
        Sites.Add(site);
        return Sites.Count - 1;
    }

    /// <summary>For a top-level variable that the compiler never sees.</summary>
    public int NewVariable(string name)
    {
        Variables.Add(new SheetVariable(name, IsTopLevel: true, []));
        return Variables.Count - 1;
    }
}
