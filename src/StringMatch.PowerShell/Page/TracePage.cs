using System.Text.RegularExpressions;
using StringMatch.Engine.Inspection.Playback;

namespace StringMatch.PowerShell.Page;

/// <summary>Joins the markup, the style, the script and a recording into one page.</summary>
internal static class TracePage
{
    // One pass, so that a text which spells a slot is left as it is.
    public static string Of(Recording recording) => Regex.Replace(Resource("trace.html"), @"\{\{([\w.]+)\}\}", slot =>
    {
        string name = slot.Groups[1].Value;
        return name == "recording" ? recording.ToJson() : Resource(name);
    });

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(TracePage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
