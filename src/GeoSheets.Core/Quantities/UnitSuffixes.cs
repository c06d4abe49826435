using System.Numerics;
using System.Runtime.CompilerServices;
using GeoSheets.Units;

namespace GeoSheets;

#pragma warning disable CS1591 // Each suffix is its own description.

/// <summary>
/// Units as suffixes on numbers: <c>10.m</c>, <c>20.kN_per_m3</c>. The name of a suffix is also its unit text,
/// so the two cannot disagree. For any other unit there is <see cref="Quantity.Of"/>.
/// </summary>
public static class UnitSuffixes
{
    extension<T>(T number) where T : INumberBase<T>
    {
        // Length, area, volume and section properties
        public Quantity m => Make(number);
        public Quantity km => Make(number);
        public Quantity dm => Make(number);
        public Quantity cm => Make(number);
        public Quantity mm => Make(number);
        public Quantity um => Make(number);
        public Quantity ft => Make(number);
        public Quantity inch => Make(number);
        public Quantity yd => Make(number);
        public Quantity mile => Make(number);
        public Quantity m2 => Make(number);
        public Quantity km2 => Make(number);
        public Quantity cm2 => Make(number);
        public Quantity mm2 => Make(number);
        public Quantity ha => Make(number);
        public Quantity ft2 => Make(number);
        public Quantity inch2 => Make(number);
        public Quantity in2 => Make(number);
        public Quantity yd2 => Make(number);
        public Quantity acre => Make(number);
        public Quantity m3 => Make(number);
        public Quantity cm3 => Make(number);
        public Quantity mm3 => Make(number);
        public Quantity L => Make(number);
        public Quantity mL => Make(number);
        public Quantity ft3 => Make(number);
        public Quantity inch3 => Make(number);
        public Quantity in3 => Make(number);
        public Quantity yd3 => Make(number);
        public Quantity gal => Make(number);
        public Quantity m4 => Make(number);
        public Quantity cm4 => Make(number);
        public Quantity mm4 => Make(number);
        public Quantity ft4 => Make(number);
        public Quantity inch4 => Make(number);
        public Quantity in4 => Make(number);
        public Quantity per_m => Make(number);
        public Quantity per_ft => Make(number);
        public Quantity m2_per_m => Make(number);
        public Quantity cm2_per_m => Make(number);
        public Quantity mm2_per_m => Make(number);
        public Quantity m3_per_m => Make(number);
        public Quantity cm3_per_m => Make(number);
        public Quantity mm3_per_m => Make(number);
        public Quantity m4_per_m => Make(number);
        public Quantity cm4_per_m => Make(number);
        public Quantity mm4_per_m => Make(number);
        public Quantity in2_per_ft => Make(number);
        public Quantity in3_per_ft => Make(number);
        public Quantity in4_per_ft => Make(number);

        // Mass and density
        public Quantity kg => Make(number);
        public Quantity g => Make(number);
        public Quantity mg => Make(number);
        public Quantity ug => Make(number);
        public Quantity t => Make(number);
        public Quantity tonne => Make(number);
        public Quantity Mg => Make(number);
        public Quantity lb => Make(number);
        public Quantity kg_per_m => Make(number);
        public Quantity kg_per_m2 => Make(number);
        public Quantity kg_per_m3 => Make(number);
        public Quantity g_per_cm3 => Make(number);
        public Quantity t_per_m3 => Make(number);
        public Quantity Mg_per_m3 => Make(number);
        public Quantity lb_per_ft3 => Make(number);
        public Quantity g_per_L => Make(number);
        public Quantity mg_per_L => Make(number);
        public Quantity ug_per_L => Make(number);
        public Quantity mg_per_kg => Make(number);

        // Time and frequency
        public Quantity s => Make(number);
        public Quantity ms => Make(number);
        public Quantity min => Make(number);
        public Quantity minute => Make(number);
        public Quantity h => Make(number);
        public Quantity hr => Make(number);
        public Quantity hour => Make(number);
        public Quantity hours => Make(number);
        public Quantity day => Make(number);
        public Quantity days => Make(number);
        public Quantity week => Make(number);
        public Quantity weeks => Make(number);
        public Quantity month => Make(number);
        public Quantity months => Make(number);
        public Quantity year => Make(number);
        public Quantity years => Make(number);
        public Quantity yr => Make(number);
        public Quantity Hz => Make(number);
        public Quantity kHz => Make(number);
        public Quantity per_s => Make(number);
        public Quantity per_day => Make(number);
        public Quantity per_year => Make(number);

        // Angle and ratio
        public Quantity deg => Make(number);
        public Quantity rad => Make(number);
        public Quantity mrad => Make(number);
        public Quantity gon => Make(number);
        public Quantity rad_per_s => Make(number);
        public Quantity percent => Make(number);
        public Quantity ppm => Make(number);
        public Quantity ppb => Make(number);

        // Force, and force per length
        public Quantity N => Make(number);
        public Quantity daN => Make(number);
        public Quantity kN => Make(number);
        public Quantity MN => Make(number);
        public Quantity kgf => Make(number);
        public Quantity tf => Make(number);
        public Quantity lbf => Make(number);
        public Quantity kip => Make(number);
        public Quantity tonf => Make(number);
        public Quantity N_per_m => Make(number);
        public Quantity N_per_mm => Make(number);
        public Quantity daN_per_m => Make(number);
        public Quantity daN_per_cm => Make(number);
        public Quantity kN_per_m => Make(number);
        public Quantity kN_per_mm => Make(number);
        public Quantity MN_per_m => Make(number);
        public Quantity kgf_per_m => Make(number);
        public Quantity kgf_per_cm => Make(number);
        public Quantity tf_per_m => Make(number);
        public Quantity lbf_per_ft => Make(number);
        public Quantity lbf_per_inch => Make(number);
        public Quantity kip_per_ft => Make(number);
        public Quantity kip_per_inch => Make(number);
        public Quantity plf => Make(number);
        public Quantity klf => Make(number);

        // Moment, stiffness and energy
        public Quantity Nm => Make(number);
        public Quantity Nmm => Make(number);
        public Quantity daNm => Make(number);
        public Quantity daNcm => Make(number);
        public Quantity kNm => Make(number);
        public Quantity MNm => Make(number);
        public Quantity kgfm => Make(number);
        public Quantity kgfcm => Make(number);
        public Quantity tfm => Make(number);
        public Quantity lbf_ft => Make(number);
        public Quantity lbf_inch => Make(number);
        public Quantity kip_ft => Make(number);
        public Quantity kip_inch => Make(number);
        public Quantity kNm_per_m => Make(number);
        public Quantity MNm_per_m => Make(number);
        public Quantity daNm_per_m => Make(number);
        public Quantity kgfm_per_m => Make(number);
        public Quantity tfm_per_m => Make(number);
        public Quantity lbf_ft_per_ft => Make(number);
        public Quantity kip_ft_per_ft => Make(number);
        public Quantity kNm_per_rad => Make(number);
        public Quantity kNm2 => Make(number);
        public Quantity MNm2 => Make(number);
        public Quantity kNm2_per_m => Make(number);
        public Quantity J => Make(number);
        public Quantity kJ => Make(number);
        public Quantity W => Make(number);
        public Quantity kW => Make(number);

        // Pressure and compressibility
        public Quantity Pa => Make(number);
        public Quantity hPa => Make(number);
        public Quantity kPa => Make(number);
        public Quantity MPa => Make(number);
        public Quantity GPa => Make(number);
        public Quantity bar => Make(number);
        public Quantity mbar => Make(number);
        public Quantity atm => Make(number);
        public Quantity N_per_m2 => Make(number);
        public Quantity N_per_mm2 => Make(number);
        public Quantity kN_per_m2 => Make(number);
        public Quantity MN_per_m2 => Make(number);
        public Quantity daN_per_cm2 => Make(number);
        public Quantity daN_per_m2 => Make(number);
        public Quantity kgf_per_cm2 => Make(number);
        public Quantity kgf_per_m2 => Make(number);
        public Quantity tf_per_m2 => Make(number);
        public Quantity psf => Make(number);
        public Quantity ksf => Make(number);
        public Quantity tsf => Make(number);
        public Quantity psi => Make(number);
        public Quantity ksi => Make(number);
        public Quantity per_kPa => Make(number);
        public Quantity per_MPa => Make(number);
        public Quantity m2_per_kN => Make(number);
        public Quantity m2_per_MN => Make(number);
        public Quantity cm2_per_kgf => Make(number);
        public Quantity Pa_s => Make(number);

        // Unit weight and subgrade modulus
        public Quantity N_per_m3 => Make(number);
        public Quantity N_per_cm3 => Make(number);
        public Quantity N_per_mm3 => Make(number);
        public Quantity kN_per_m3 => Make(number);
        public Quantity MN_per_m3 => Make(number);
        public Quantity daN_per_m3 => Make(number);
        public Quantity daN_per_cm3 => Make(number);
        public Quantity kgf_per_m3 => Make(number);
        public Quantity kgf_per_cm3 => Make(number);
        public Quantity tf_per_m3 => Make(number);
        public Quantity kPa_per_m => Make(number);
        public Quantity MPa_per_m => Make(number);
        public Quantity pcf => Make(number);
        public Quantity kcf => Make(number);
        public Quantity pci => Make(number);

        // Velocity, permeability and acceleration
        public Quantity m_per_s => Make(number);
        public Quantity cm_per_s => Make(number);
        public Quantity mm_per_s => Make(number);
        public Quantity km_per_s => Make(number);
        public Quantity km_per_h => Make(number);
        public Quantity m_per_min => Make(number);
        public Quantity m_per_h => Make(number);
        public Quantity m_per_day => Make(number);
        public Quantity m_per_year => Make(number);
        public Quantity cm_per_h => Make(number);
        public Quantity mm_per_h => Make(number);
        public Quantity mm_per_day => Make(number);
        public Quantity mm_per_year => Make(number);
        public Quantity ft_per_s => Make(number);
        public Quantity ft_per_min => Make(number);
        public Quantity ft_per_day => Make(number);
        public Quantity inch_per_s => Make(number);
        public Quantity inch_per_h => Make(number);
        public Quantity m_per_s2 => Make(number);
        public Quantity cm_per_s2 => Make(number);
        public Quantity ft_per_s2 => Make(number);
        public Quantity g0 => Make(number);

        // Diffusivity and flow
        public Quantity m2_per_s => Make(number);
        public Quantity cm2_per_s => Make(number);
        public Quantity mm2_per_s => Make(number);
        public Quantity cm2_per_min => Make(number);
        public Quantity mm2_per_min => Make(number);
        public Quantity m2_per_day => Make(number);
        public Quantity m2_per_year => Make(number);
        public Quantity ft2_per_s => Make(number);
        public Quantity ft2_per_day => Make(number);
        public Quantity ft2_per_year => Make(number);
        public Quantity m3_per_s => Make(number);
        public Quantity m3_per_min => Make(number);
        public Quantity m3_per_h => Make(number);
        public Quantity m3_per_day => Make(number);
        public Quantity m3_per_year => Make(number);
        public Quantity cm3_per_s => Make(number);
        public Quantity L_per_s => Make(number);
        public Quantity L_per_min => Make(number);
        public Quantity L_per_h => Make(number);
        public Quantity L_per_day => Make(number);
        public Quantity ft3_per_s => Make(number);
        public Quantity ft3_per_day => Make(number);
        public Quantity gpm => Make(number);

        // Temperature, amount and electricity
        public Quantity K => Make(number);
        public Quantity degC => Make(number);
        public Quantity degF => Make(number);
        public Quantity per_K => Make(number);
        public Quantity mol => Make(number);
        public Quantity mmol => Make(number);
        public Quantity meq => Make(number);
        public Quantity mol_per_L => Make(number);
        public Quantity mmol_per_L => Make(number);
        public Quantity meq_per_L => Make(number);
        public Quantity mol_per_m3 => Make(number);
        public Quantity g_per_mol => Make(number);
        public Quantity kg_per_mol => Make(number);
        public Quantity A => Make(number);
        public Quantity mA => Make(number);
        public Quantity V => Make(number);
        public Quantity mV => Make(number);
        public Quantity ohm => Make(number);
        public Quantity ohm_m => Make(number);
        public Quantity S_per_m => Make(number);
        public Quantity dS_per_m => Make(number);
        public Quantity mS_per_cm => Make(number);
        public Quantity uS_per_cm => Make(number);
    }

    internal static IEnumerable<string> Names => typeof(UnitSuffixes).GetMethods()
        .Where(method => method.Name.StartsWith("get_", StringComparison.Ordinal))
        .Select(method => method.Name[4..]);

    internal static bool Exists(string name) => typeof(UnitSuffixes).GetMethod("get_" + name) is not null;

    private static Quantity Make<T>(T number, [CallerMemberName] string suffix = "") where T : INumberBase<T> =>
        Quantity.From(double.CreateChecked(number), UnitParser.Parse(suffix));
}
