using System.Management.Automation;
using StringMatch.Engine;

namespace StringMatch.PowerShell.Binding;

/// <summary>Turns the output of <c>Format-Table</c> and its kin into the lines that it would show.</summary>
internal sealed class FormattedLines(Action<string> readLine)
{
    private const string FormatNamespace = "Microsoft.PowerShell.Commands.Internal.Format";
    private const string Render = @"Microsoft.PowerShell.Utility\Out-String -Stream";

    // At the width of the window, a value could be cut or wrapped, and so missed.
    private const string RenderWhole = Render + " -Width 32767";

    // Only PowerShell can make the value of this property.
    private const string AutoSize = "autosizeInfo";
    private const string SizedTable = @"@{ A = 1 } | Microsoft.PowerShell.Utility\Format-Table -AutoSize";

    private SteppablePipeline? _renderer;

    /// <summary>Whether an object is an instruction to PowerShell's formatter, live or not.</summary>
    public static bool IsFormatData(PSObject item) => item.BaseObject switch
    {
        PSCustomObject => TypeNameOf(item).StartsWith("Deserialized." + FormatNamespace, StringComparison.Ordinal),
        object live => live.GetType().Namespace == FormatNamespace,
    };

    public void Add(PSObject formatData)
    {
        if (IsA(formatData, "FormatStartData"))
        {
            Flush();
            StartShape(formatData);
            return;
        }

        _renderer ??= Start(RenderWhole);
        ReadEach(RenderOrRefuse(_renderer, formatData));
        if (IsA(formatData, "FormatEndData"))
        {
            Flush();
        }
    }

    /// <summary>Gives the lines that a table holds back until it knows the widths of its columns.</summary>
    public void Flush()
    {
        if (_renderer is not null)
        {
            Array lines = _renderer.End();
            _renderer.Dispose();
            _renderer = null;
            ReadEach(lines);
        }
    }

    private static string TypeNameOf(PSObject item) => item.TypeNames.FirstOrDefault() ?? "";

    private static bool IsA(PSObject item, string name) => TypeNameOf(item).EndsWith(name, StringComparison.Ordinal);

    private static SteppablePipeline Start(string command)
    {
        SteppablePipeline renderer = ScriptBlock.Create(command).GetSteppablePipeline();
        renderer.Begin(expectInput: true);
        return renderer;
    }

    private static Array RenderOrRefuse(SteppablePipeline renderer, PSObject formatData)
    {
        try
        {
            return renderer.Process(formatData);
        }
        catch (Exception error) when (error is CmdletInvocationException or InvalidOperationException)
        {
            throw new StringMatchException(
                ErrorId.UnsupportedInput,
                "A part of the output of a Format cmdlet is missing. Select or sort before formatting.");
        }
    }

    private void StartShape(PSObject start)
    {
        // Format-Wide spreads its columns over all the width that there is.
        var shape = PSObject.AsPSObject(start.Properties["shapeInfo"]?.Value ?? "");
        _renderer = Start(IsA(shape, "WideViewHeaderInfo") ? Render : RenderWhole);
        if (!IsA(shape, "TableHeaderInfo") || start.Properties[AutoSize] is not { Value: null } sizing)
        {
            ReadEach(RenderOrRefuse(_renderer, start));
            return;
        }

        // Without -AutoSize, a value is cut if it is wider than its view allows, or than those of the first 300 ms.
        try
        {
            sizing.Value = ScriptBlock.Create(SizedTable).Invoke()[0].Properties[AutoSize].Value;
            ReadEach(RenderOrRefuse(_renderer, start));
        }
        finally
        {
            sizing.Value = null;
        }
    }

    private void ReadEach(Array lines)
    {
        foreach (object line in lines)
        {
            // Windows PowerShell pads a line to the width of its table.
            readLine(line.ToString()!.TrimEnd(' '));
        }
    }
}
