using static GeoSheets.Data.Readers;
using static GeoSheets.Tests.Data.Files;

namespace GeoSheets.Tests.Data;

/// <summary>Which rows of a file are its data, and what its headings mean.</summary>
public class TableLayoutTests
{
    private static Table Csv(string text) => Read(text, path => ReadTable(path));

    [Theory]
    [InlineData("id,soil,LL\nS1,sand,none taken\nS2,clay,40\nS3,silt,45\n", 3)]
    [InlineData("id,soil,LL\nTop,sand,n.d.\nMiddle,clay,40\nBase,silt,45\n", 3)]
    [InlineData("id,H,c\nNorth,9 m,100 kPa\n\nSouth,10.5 m,90 kPa\nEast,11 m,80 kPa\n", 3)]
    [InlineData("id,H,c\nNorth,9 m,100 kPa\nEast,8 m,90 kPa\n\nSouth,10 m,\n", 3)]
    [InlineData("id,soil\nA,clay\n\nB,sand\nC,silt\n", 3)]
    [InlineData("id,soil,N\nS1,clay,1\nS2,clay,2\n\nS3,,\n", 3)]
    [InlineData("Project,Quay\nid,N\n1,10\n2,12\n", 2)]
    [InlineData("id,q\nNormal,2\nMin,1\nMax,3\n", 3)]
    [InlineData("id,q\nmin,1\nmean,2\nmax,3\n", 3)]
    [InlineData("id,q\nSodium,10\nCalcium,25\nTotal nitrogen,4\nTotal phosphorus,4\n", 4)]
    [InlineData("id,z,n\n,m,colpi/20cm\nA,1,2\nid,z,n\n,m,colpi/20cm\nB,2,3\n", 2)]
    [InlineData("id,Ca\nA,1\n", 1)]
    [InlineData("id,Ca\nmin,1\n", 1)]
    [InlineData("id,Ca\nA,-\n", 1)]
    [InlineData("id,soil\nS,clay\n", 1)]
    [InlineData("id\nA\n", 1)]
    [InlineData("id,Ca\nA,1\n,2\n", 2)]
    [InlineData("id,F\n-,N\nA,2\n", 1)]
    [InlineData("id,q\nm,MPa\n", 0)]
    [InlineData("id,q\nmin,1\nmax,3\nmean,2\n", 3)]
    [InlineData("id,q\nHigh water,4\nLow water,1\nMean sea level,2.2\nDatum,0\n", 4)]
    [InlineData("id,q\nBH1,1\n,2\n,3\n", 3)]
    [InlineData("id,q\nA,1\nB,2\n,4\n", 3)]
    [InlineData("id,N\nTop,12\nMiddle,refusal\n1,14\n2,15\n", 4)]
    [InlineData("id,N\nS1,12\nS2,13\nS3,soft (m)\nS4,15\n", 4)]
    [InlineData("id,soil,N\n,clay,\nB,sand,2\n", 2)]
    [InlineData("id,q\n#1,2\n#2,3\n", 2)]
    public void Every_row_of_data_is_kept(string text, int rows) => Assert.Equal(rows, Csv(text)["id"].Count);

    [Theory]
    [InlineData("id,q\nA,10\nB,20\nC,30\nMean,20\nMin,10\nMax,30\nSt. dev.,10\n")]
    [InlineData("id,q\nA,10\nB,20\nC,30\nTotal load,60\n")]
    [InlineData("id;q\nA;9,5\nB;20,5\nSub-total;30\nC;12\nD;18\nSub-total;30\nTotal;60\n")]
    [InlineData("id,q\nA1,5\nA2,15\nMean,10\nB1,10\nB2,30\nMean,20\n")]
    [InlineData("z,q\n1,10\n2,20\n3,30\nMean value,20\n")]
    [InlineData("no,id,q\n1,A,10\n2,B,20\n3,C,30\n,Total weight,60\n")]
    [InlineData("id,q\nA,10\nB,20\nC,30\nTot.,60\n")]
    [InlineData("id,q\nA,10\nB,20\nC,30\nΣ,60\n")]
    [InlineData("id,q\nA,10\nMedia,20\nC,30\nTotal load,60\n")]
    public void A_summary_that_its_numbers_prove_is_left_out_with_a_note(string text)
    {
        Assert.Equal(60, Csv(text)["q"].Sum().Si);
        Assert.Matches("^[^w].*a summary of the other rows is left out.$", Said(() => Csv(text)));
    }

    [Theory]
    [InlineData("id,h,q\nA,1,10\nB,2,20\nC,3,30\n,6,60\n")]
    [InlineData("id,q\nA,10\nB,20\nC,30\nTotal,75\n")]
    [InlineData("id,q\nA,10\nB,20\nC,30\nMean,25\n")]
    public void A_summary_that_may_be_data_is_left_out_with_a_warning(string text)
    {
        Assert.Equal(60, Csv(text)["q"].Sum().Si);
        Assert.Matches("warning: .*line 5: a row is taken for a summary", Said(() => Csv(text)));
    }

    [Theory]
    [InlineData("z (m),q (MPa)\n1,2\n2,3\n\nz (m),q (kPa)\n1,2000\n", "line 5: a second table")]
    [InlineData("z,q\n1,2\n2,3\nq,z\n7,4\n", "line 4: a second table")]
    [InlineData("z,q\nm,MPa\n1,2\nHole 2,\nz,q\nft,tsf\n1,20\n", "line 6: a second table")]
    [InlineData("section;q (kN)\n1.1;1.250\n1.2;980\n", "'1.250' is ambiguous")]
    public void What_would_change_the_numbers_is_refused(string text, string expected) =>
        Assert.Contains(expected, Refusal(() => Csv(text)["q"].Sum()), StringComparison.Ordinal);

    [Fact]
    public void A_guess_is_never_silent()
    {
        Assert.Contains("line 4: this line and those after it are taken as notes",
            Said(() => Csv("z,N\n1,10\n2,12\nEnd of hole,\n")),
            StringComparison.Ordinal);
        Assert.Matches(@"warning: .*\(50\) is read as a negative number", Said(() => Csv("z,N\n1,10\n2,(50)\n")["N"].Sum()));
        Assert.Matches("warning: .*line 3.*below 'BH1' is empty", Said(() => Csv("hole,N\nBH1,10\n,12\nBH2,9\n").Where("hole", "BH1")));
        Assert.Contains("If 'hole soil' is the header", Refusal(() => Csv("hole,soil\nNorth,clay\n\nSouth,sand\nEast,silt\n")["soil"]),
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_row_that_is_left_out_is_named()
    {
        Assert.Matches("warning: .*line 3: a row that starts with #", Said(() => Csv("z,N\n1,10\n#2,99\n3,12\n")));
        Assert.Matches(@"3 lines \(4, 7, 8\): a summary",
            Said(() => Csv("id,q\nA,5\nB,15\nMean,10\nC,10\nD,30\nMean,20\nMax,30\n")));
        Assert.Contains("line 5: this line and those after it", Said(() => Csv("z,N\n1,10\n2,12\n\nWater level,1.2\n")),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("hole,Before,,After,\n,w,e,w,e\nA,1,2,3,4\n", "hole|Before w|Before e|After w|After e")]
    [InlineData("Depth,Cone,Sleeve\n,resistance,friction\n(m),(MPa),(kPa)\n1,2.5,30\n2,3.5,40\n", "Depth|Cone resistance|Sleeve friction")]
    [InlineData("Project,Quay,\n,z,q\n,1,2\n,2,3\n", "z|q")]
    public void A_header_of_two_rows_gives_each_column_one_name(string text, string names) => Assert.Equal(names, string.Join('|', Csv(text).Names));

    [Fact]
    public void Units_may_be_in_capitals_and_a_dash_below_one_says_nothing() =>
        Assert.All([Csv("Z (M),Q (KPA)\n2,3\n"), Csv("z,q (kPa)\nm,-\n2,3\n")], table => Assert.Equal((2.m, 3.kPa), (table["z"][0], table["q"][0])));

    [Fact]
    public void The_sheet_may_say_that_a_mass_is_a_force_or_that_a_letter_is_no_unit()
    {
        var (cone, log) = (Csv("z;qc;fs\nm;Kg/cmq;Kg/cmq\n0,2;10;0,5\n"), Csv("SPT (N),Load (t),a (g)\n12,2,0.5\n"));

        Assert.Equal(980_665, cone["qc", "kgf/cm^2"][0].Si, 6);
        Assert.Equal((12.0, 2.tf, 0.5.g0), ((double)log["SPT", ""][0], log["Load", "tf"][0], log["a", "g0"][0]));
        Assert.Contains("Its unit is taken as 'tf'", Said(() => log["Load", "tf"]), StringComparison.Ordinal);
        Assert.All([("Load", "kN"), ("SPT", "kN")],
            wrong => Assert.Contains("not in kN", Refusal(() => log[wrong.Item1, wrong.Item2]), StringComparison.Ordinal));
    }
}
