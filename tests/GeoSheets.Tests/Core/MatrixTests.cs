namespace GeoSheets.Tests.Core;

/// <summary>Properties of random matrices whose rows and columns have units and sizes of their own.</summary>
public class MatrixTests
{
    private static readonly string[] Units = ["kN", "kN*m", "mm", "rad", "kPa", "ft", "s", "1"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 40)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_matrix_times_its_inverse_is_exactly_zero_off_the_diagonal(int seed)
    {
        var (random, size) = (new Random(seed), 1 + seed % 9);
        var a = Scales(random, size) * Sparse(random, size) * Scales(random, size);

        Assert.All(a * a.Inverse() - Matrix.Identity(size), element => Assert.Equal(0, element.Si));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Units_and_scales_change_no_solution_and_no_determinant(int seed)
    {
        var (random, size) = (new Random(seed), 1 + seed % 6);
        var (plain, rows, columns) = (Sparse(random, size), Scales(random, size), Scales(random, size));
        var loads = Matrix.Of(size, 1, (_, _) => 1 + random.NextDouble());
        var byHand = new Numbers([.. plain.Select(element => element.Si).Chunk(size)]);
        var expected = byHand.Power(-1) * new Numbers([.. loads.Select(load => new[] { load.Si })]);

        var scaled = rows * plain * columns;
        var solution = columns * scaled.Solve(rows * loads);
        var determinant = scaled.Determinant() / rows.Determinant() / columns.Determinant();

        Assert.All(solution.Zip(expected.All),
            pair => Assert.Equal(pair.Second, (double)pair.First, 1e-9 * expected.All.Max(Math.Abs)));
        Assert.Equal(1, (double)determinant / byHand.Determinant(), 1e-10);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_singular_matrix_is_refused_at_any_scale(int seed)
    {
        var (random, size) = (new Random(seed), 2 + seed % 9);
        var flat = Dense(random, size, size - 1) * Dense(random, size - 1, size);
        var a = Scales(random, size) * flat * Scales(random, size);

        Assert.Equal("GS0049", Assert.Throws<CalculationException>(a.Inverse).Code);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Each_mode_satisfies_its_equation(int seed)
    {
        var (random, size) = (new Random(seed), 1 + seed % 7);
        var (b, c, scales) = (Dense(random, size + 2, size), Dense(random, size + 2, size), Scales(random, size));
        var stiffness = 1.kN * scales * b.Transpose() * b * scales;
        var mass = 1.t * scales * c.Transpose() * c * scales;

        var (values, modes) = (stiffness.Eigenvalues(mass), stiffness.Eigenvectors(mass));

        Assert.Equal(values.Order(), values);
        for (var k = 0; k < size; k++)
        {
            var (elastic, inertial) = (stiffness * modes.Column(k), values[k] * mass * modes.Column(k));
            Assert.All(elastic.Zip(inertial), pair => Assert.Equal(1, (double)(pair.First / pair.Second), 1e-7));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_free_chain_of_springs_has_one_mode_at_exactly_zero(int seed)
    {
        var (random, size) = (new Random(seed), 2 + seed);
        var spring = Matrix.Of([[1, -1], [-1, 1]]) * 1.MN_per_m;
        var chain = Enumerable.Range(1, size - 1).Select(i => (0.1 + random.NextDouble()) * spring.Expand(size, [i - 1, i]))
            .Aggregate((sum, link) => sum + link);
        var masses = Matrix.Diagonal(Enumerable.Range(0, size).Select(_ => (1 + random.NextDouble()).t));

        Assert.All([chain.Eigenvalues(), chain.Eigenvalues(masses)], values => Assert.True(values[0].Si == 0 && values[1].Si > 0));
        Assert.Equal(0, chain.Determinant().Si);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Least_squares_and_the_line_fit_agree(int seed)
    {
        var random = new Random(seed);
        var x = Enumerable.Range(0, 2 + seed).Select(i => (2000 + i + random.NextDouble()).year).ToList();
        var y = x.ConvertAll(_ => (50 * random.NextDouble()).mm);

        var line = LineFit.Of(x, y);
        var coefficients = Matrix.Of(x.Select(time => new[] { 1, time })).LeastSquares(Matrix.Column(y));

        Assert.Equal(1, (double)(coefficients[0] / line.Intercept), 1e-8);
        Assert.Equal(1, (double)(coefficients[1] / line.Slope), 1e-8);
    }

    /// <summary>The tip of a cantilever moves by P·L³/(3·EI), however many elements it has.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    public void A_cantilever_of_beam_elements_has_the_deflection_of_the_textbook(int count)
    {
        var (rigidity, length) = (50.MN * 1.m2, 10.m / count);
        var (a, b, c) = (12 / (length * length * length), 6 / (length * length), 2 / length);
        var member = rigidity * Matrix.Of([[a, b, -a, b], [b, 2 * c, -b, c], [-a, -b, a, -b], [b, c, -b, 2 * c]]);
        var whole = Enumerable.Range(0, count).Select(i => member.Expand(2 * count + 2, Enumerable.Range(2 * i, 4)))
            .Aggregate((sum, part) => sum + part);
        var free = Enumerable.Range(2, 2 * count);

        var moves = whole.Submatrix(free, free).Solve(Matrix.Of(2 * count, 1, (i, _) => i == 2 * count - 2 ? 15.kN : 0));

        Assert.Equal(100, moves[2 * count - 2].ValueIn("mm"), 1e-4);
        Assert.Equal(0.015, (double)moves[2 * count - 1], 1e-8);
    }

    private static Matrix Dense(Random random, int rows, int columns) =>
        Matrix.Of(rows, columns, (_, _) => 2 * random.NextDouble() - 1);

    /// <summary>Half of the elements are zero, and the largest of each row lies off the diagonal.</summary>
    private static Matrix Sparse(Random random, int size) => Matrix.Of(size, size, (i, j) =>
        j == (i + 1) % size ? 2 + random.NextDouble() : random.Next(2) * (2 * random.NextDouble() - 1));

    private static Matrix Scales(Random random, int size) => Matrix.Diagonal(Enumerable.Range(0, size)
        .Select(_ => Quantity.Of(Math.Pow(10, 16 * random.NextDouble() - 8), Units[random.Next(Units.Length)])));
}
