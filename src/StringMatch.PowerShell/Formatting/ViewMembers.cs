using System.Management.Automation;
using System.Management.Automation.Runspaces;
using Shell = System.Management.Automation.PowerShell;

namespace StringMatch.PowerShell.Formatting;

/// <summary>
/// Gives each type of result the hidden properties that the format files are bound to. A script block there would
/// cost five times as much, and could call nothing in constrained language mode. A types file cannot declare them,
/// as PowerShell reads it before the loader has chosen an assembly.
/// </summary>
internal static class ViewMembers
{
    // Windows PowerShell finds an assembly only by its full name, and later ones accept this version.
    private const string UpdateCommand = "Microsoft.PowerShell.Commands.UpdateTypeDataCommand, "
        + "Microsoft.PowerShell.Commands.Utility, Version=3.0.0.0, Culture=neutral, PublicKeyToken=31bf3856ad364e35";

    private static readonly CodePropertyData NoHeading =
        new("ViewHeading", typeof(Views).GetMethod(nameof(Views.NoHeading))) { IsHidden = true };

    private delegate string Getter(PSObject result);

    public static void Register()
    {
        TypeData[] types =
        [
            .. Describe<LineMatch>(Row(Views.Line)),
            .. Describe<LineContext>(Cell(Views.PreContext), Cell(Views.PostContext)),
            .. Describe<ExtractedText>(Row(Views.Piece)),
            .. Describe<ByteMatch>(Row(Views.Bytes)),
            .. DescribeTable<Occurrence>(),
            .. DescribeTable<FileCount>(Cell(Views.Place)),
            .. DescribeTable<PatternCount>(Cell(Views.Pattern)),
            .. DescribeTable<TotalCount>(),
            .. DescribeTable<PeriodCount>(),
            .. DescribeTable<EditResult>(Cell(Views.Place)),
            .. Describe<EditPreview>(Row(EditPreviewView.Diff)),
            .. DescribeTable<SubstringMatcher>(),
            .. DescribeTable<WindowHash>(),
            .. DescribeTable<RotationResult>(),
            .. DescribeEntry<KmpTableEntry>(
                AlgorithmViews.KmpTableHeading, Cell(AlgorithmViews.KmpHeading), Cell(AlgorithmViews.Character)),
            .. DescribeEntry<BadCharacterEntry>(AlgorithmViews.TableHeading, Cell(AlgorithmViews.Character)),
            .. DescribeEntry<GoodSuffixEntry>(AlgorithmViews.TableHeading, Cell(AlgorithmViews.Character)),
            .. DescribeEntry<ConstructionStep>(AlgorithmViews.ConstructionHeading),
            .. Describe<DfaState>(Heading(AlgorithmViews.DfaHeading), Row(AlgorithmViews.DfaRow)),
            .. Describe<SearchStep>(Heading(AlgorithmViews.StepHeading), Row(AlgorithmViews.StepRow)),
            .. DescribeEntry<AlgorithmCost>(
                AlgorithmViews.TableHeading,
                Cell(AlgorithmViews.PreparationTime),
                Cell(AlgorithmViews.SearchTime),
                Cell(AlgorithmViews.Bar)),
        ];

        // Called by its name, the cmdlet would first have its whole module imported.
        var update = new CmdletInfo("Update-TypeData", Type.GetType(UpdateCommand, throwOnError: true)!);
        using var shell = Shell.Create(RunspaceMode.CurrentRunspace);
        shell.AddCommand(update)
            .AddParameter("TypeData", types)
            .AddParameter("Force", true)
            .AddParameter("WhatIf", false)
            .AddParameter("Confirm", false)
            .Invoke();
    }

    /// <summary>
    /// Takes them off the session's list, from which PowerShell builds its table again as it drops the module's types
    /// file. <c>Remove-TypeData</c> would also take what the user has added to these types.
    /// </summary>
    public static void Unregister()
    {
        if (Runspace.DefaultRunspace.InitialSessionState?.Types is not { } entries)
        {
            return;
        }

        for (int i = entries.Count - 1; i >= 0; i--)
        {
            if (entries[i].TypeData?.Members.Values.Any(IsViewMember) == true)
            {
                entries.RemoveItem(i);
            }
        }
    }

    private static bool IsViewMember(TypeMemberData member) =>
        member is CodePropertyData code && code.GetCodeReference?.Module == typeof(ViewMembers).Module;

    private static CodePropertyData Heading(Getter getter) => Member("ViewHeading", getter);

    private static CodePropertyData Row(Getter getter) => Member("ViewRow", getter);

    private static CodePropertyData Cell(Getter getter) => Member("View" + getter.Method.Name, getter);

    private static CodePropertyData Member(string name, Getter getter) => new(name, getter.Method) { IsHidden = true };

    private static TypeData[] DescribeTable<T>(params CodePropertyData[] cells) =>
        Describe<T>([Heading(Views.TableHeading), Row(Views.TableRow), .. cells]);

    private static TypeData[] DescribeEntry<T>(Getter heading, params CodePropertyData[] cells) =>
        Describe<T>([Heading(heading), Row(AlgorithmViews.TableRow), .. cells]);

    private static TypeData[] Describe<T>(params CodePropertyData[] members) => Describe(typeof(T), members);

    private static TypeData[] Describe(Type type, CodePropertyData[] members)
    {
        TypeData[] descriptions = [new(type.FullName), new("Deserialized." + type.FullName)];
        string[] properties = Array.ConvertAll(type.GetProperties(), property => property.Name);
        foreach (TypeData description in descriptions)
        {
            foreach (CodePropertyData member in members)
            {
                description.Members.Add(member.Name, member);
            }

            // All types share one view, in which a result with no heading must still end the table before it.
            if (!description.Members.ContainsKey(NoHeading.Name))
            {
                description.Members.Add(NoHeading.Name, NoHeading);
            }

            // Remoting would otherwise send the hidden properties too.
            description.SerializationMethod = "SpecificProperties";
            description.PropertySerializationSet = new PropertySetData(properties);
        }

        return descriptions;
    }
}
