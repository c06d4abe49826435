using System.Buffers;
using System.Text.Json;
using GeoSheets.Reports.Layout;

namespace GeoSheets.Reports.Reviews;

/// <summary>What review.js needs to know: the report, the keys of its steps, and its own words in the report's language.</summary>
internal static class ReviewData
{
    /// <summary>The script looks each up by its English.</summary>
    private static readonly Phrase[] Words =
    [
        "Check this report", "Checking", "Close", "Your name", "Open comments…", "Save comments", "Previous step", "Next step",
        "The whole report", "Checked as it stands", "Checked by", "Changed since it was ticked", "Comment", "Comments",
        "Add comment",
        "Reply", "Add reply", "Remove", "State of comment", "open", "answered", "closed", "Steps checked:",
        "Its step is no longer in the calculation.", "It has changed since the comment.", "It is not printed in this report.",
        "Not saved yet.", "Saved:", "Opened:", "Sent to your downloads. Move it beside the report:",
        "Work that was not saved has been restored.", "Your comments and ticks are not saved. Replace them?",
        "This file was not opened:", "It is not valid JSON.", "It is not a comments file of format 1.", "It is for another sheet:",
        "This field is wrong:",
    ];

    /// <summary>The JSON writer escapes every "&lt;", so nothing in it can close the element.</summary>
    public static Markup Element(Page page, StepKeys keys, Review review)
    {
        var (calculation, bytes) = (page.Calculation, new ArrayBufferWriter<byte>());
        using var json = new Utf8JsonWriter(bytes);
        json.WriteStartObject();
        json.WriteString("sheet", calculation.FileName);
        json.WriteString("revision", calculation.Front.Revision);
        json.WriteString("file",
            review.Comments?.Name ?? Path.GetFileNameWithoutExtension(calculation.FileName) + CommentFile.Ending);
        json.WriteBoolean("hasComments", review.Comments is not null);
        json.WriteStartObject("words");
        foreach (var word in Words.Where(word => page.Say(word) != word.Pattern)) json.WriteString(word.Pattern, page.Say(word));
        json.WriteEndObject();
        json.WriteStartArray("steps");
        foreach (var step in keys.All)
        {
            json.WriteStartArray();
            json.WriteNumberValue(step.Id);
            json.WriteStringValue(step.Key);
            json.WriteStringValue(step.Seen);
            json.WriteEndArray();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        return $"<script type=\"application/json\" id=\"geosheets-review\">{Markup.Trusted(bytes.WrittenSpan.ToArray())}</script>\n";
    }
}
