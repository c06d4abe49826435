namespace GeoSheets.Calculations;

/// <summary>How a name is printed: sigma_v0_eff is σ′ with the subscript v0. Equal symbols print alike.</summary>
internal sealed record Symbol(string Stem, string Subscript, int Primes)
{
    private static readonly (string Name, string Letter)[] Greek =
    [
        ("varepsilon", "ε"), ("epsilon", "ε"), ("upsilon", "υ"), ("varphi", "φ"), ("lambda", "λ"), ("alpha", "α"), ("gamma", "γ"),
        ("delta", "δ"), ("theta", "θ"), ("kappa", "κ"), ("sigma", "σ"), ("omega", "ω"), ("beta", "β"), ("zeta", "ζ"), ("iota", "ι"),
        ("eps", "ε"), ("eta", "η"), ("rho", "ρ"), ("tau", "τ"), ("phi", "φ"), ("chi", "χ"), ("psi", "ψ"), ("mu", "μ"), ("nu", "ν"),
        ("xi", "ξ"), ("pi", "π"), ("Lambda", "Λ"), ("Gamma", "Γ"), ("Delta", "Δ"), ("Theta", "Θ"), ("Sigma", "Σ"), ("Omega", "Ω"),
        ("Phi", "Φ"), ("Psi", "Ψ"),
    ];

    /// <summary>Letters and digits only count as a subscript without an underscore when they cannot be the rest of a word.</summary>
    private static readonly HashSet<string> UsualSubscripts = ["max", "min", "sat", "tot", "ult", "lim", "eq", "Ed", "Rd", "Sd", "Ek", "Rk", "ae", "pe"];

    private static readonly HashSet<string> ShortWords =
    [
        "ok", "id", "no", "up", "dx", "dy", "dz", "dt", "xs", "ys", "zs", "pH", "Ok", "Id", "No", "to", "at", "by", "of",
    ];

    public static Symbol Of(string name)
    {
        name = name.Replace('ϕ', 'φ').Replace('µ', 'μ').Replace('ϵ', 'ε').Replace('ϑ', 'θ').Replace('Ω', 'Ω');
        var primes = name.AsSpan().Count('′');
        var parts = new List<string>(name.Replace("′", "", StringComparison.Ordinal).Split('_'));
        if (parts.Contains("") || name.AsSpan().ContainsAny(".[( ")) return new Symbol(name, "", 0);

        var (stem, rest) = SplitHead(parts[0]);
        parts[0] = rest;
        primes += parts.RemoveAll(part => part is "eff" or "prime" or "Eff" or "Prime");
        parts.RemoveAll(part => part.Length == 0);
        return new Symbol(stem, string.Join(',', parts.ConvertAll(part => LetterOf(part) ?? part)), primes);
    }

    /// <summary>How a Greek letter is typed in Latin ones; null for any other.</summary>
    public static string? NameOf(char letter) =>
        Array.FindLast(Greek, greek => greek.Letter == Of($"{letter}").Stem && greek.Name != "eps").Name;

    public override string ToString() => Stem + new string('′', Primes) + (Subscript.Length > 0 ? "_" + Subscript : "");

    private static (string Stem, string Subscript) SplitHead(string head)
    {
        var (letter, length) = (head[..1], 1);
        foreach (var greek in Greek)
        {
            if (!head.StartsWith(greek.Name, StringComparison.Ordinal)) continue;
            var after = head[greek.Name.Length..];
            var isLong = greek.Name.Length > 3 || greek.Name is "phi" or "tau";
            if (after.Length > 0 && char.IsLower(after[0]) && !(isLong && after != "s" && IsSubscript(after)) && greek.Letter != "Δ") continue;
            (letter, length) = (greek.Letter, greek.Name.Length);
            break;
        }

        var rest = head[length..];
        if (rest.Length == 0) return (letter, "");
        if (letter == "Σ" && rest is "Eff" or "Prime") return ("σ", rest);
        if (letter is "Δ" or "Σ" && char.IsLetter(rest[0]))
        {
            var (stem, subscript) = SplitHead(LetterOf(LowerFirst(rest)) ?? rest);
            return (letter + stem, subscript);
        }

        if (length > 1 || !char.IsAscii(letter[0]) && IsGreek(letter[0]) && char.IsAscii(rest[0]))
        {
            return (letter, rest is "Ed" or "Rd" || rest.Length == 1 ? rest : LowerFirst(rest));
        }

        return IsSubscript(rest) && !ShortWords.Contains(head) ? (letter, rest) : (head, "");
    }

    private static bool IsSubscript(string text)
    {
        var letters = text.TrimEnd("0123456789".ToCharArray());
        return letters is "" or [>= 'a' and <= 'z'] || UsualSubscripts.Contains(letters) || letters is "gamma" or "phi" or "γ" or "φ";
    }

    private static bool IsGreek(char letter) => letter is >= 'Α' and <= 'ω';

    private static string LowerFirst(string text) => text.Length > 1 && char.IsLower(text[1]) ? char.ToLowerInvariant(text[0]) + text[1..] : text;

    private static string? LetterOf(string name) => Array.Find(Greek, greek => greek.Name == name).Letter;
}
