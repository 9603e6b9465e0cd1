using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using System.Text;

namespace StringMatch.Engine.Inspection.Playback;

/// <summary>Everything that a page plays. The page's script has the same types, and no algorithm of its own.</summary>
[DataContract]
internal sealed record Recording(
    [property: DataMember] string Pattern,
    [property: DataMember] string Text,
    [property: DataMember] Run[] Runs)
{
    /// <summary>JSON with no <c>&lt;</c> in it, so that no text can end the element that holds it.</summary>
    public string ToJson()
    {
        using var json = new MemoryStream();
        new DataContractJsonSerializer(typeof(Recording)).WriteObject(json, this);
        return Encoding.UTF8.GetString(json.ToArray()).Replace("<", @"\u003c");
    }
}
