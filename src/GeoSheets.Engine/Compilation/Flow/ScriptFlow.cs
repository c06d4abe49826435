using GeoSheets.Engine.Compilation.Binding;

namespace GeoSheets.Engine.Compilation.Flow;

internal static class ScriptFlow
{
    extension(Script script)
    {
        public ValueFlow Values => script.Analysis(static script => new ValueFlow(script));
        public CheckFlow Checks => script.Analysis(static script => new CheckFlow(script));
        public Reach Reach => script.Analysis(static script => new Reach(script));
    }
}
