using GeoSheets.Calculations;

namespace GeoSheets.Quantities;

internal static class QuantityData
{
    extension(NumberDatum)
    {
        /// <summary>The quantity as plain data, in the unit in which the running sheet shows it.</summary>
        public static NumberDatum Of(Quantity quantity)
        {
            var unit = quantity.DisplayUnit;
            return new NumberDatum(quantity.Si, unit.FromSi(quantity.Si), UnitLabel.Of(unit));
        }
    }
}
