using System.ComponentModel;
using System.Management.Automation;

namespace StringMatch.PowerShell.Formatting;

/// <summary>What the module's format files call. Public only because they are scripts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Views
{
    public static string Line(PSObject result, EngineIntrinsics session) => LineMatchView.Render(result, new ViewSettings(session));

    public static string Bytes(PSObject result, EngineIntrinsics session) => ByteMatchView.Render(result, new ViewSettings(session));

    public static string Piece(PSObject result, EngineIntrinsics session) => LineMatchView.RenderPiece(result, new ViewSettings(session));

    public static string Place(PSObject result, EngineIntrinsics session) => new ViewSettings(session).PlaceOf(result);

    public static string Visible(string? text) => VisibleText.Of(text ?? "");
}
