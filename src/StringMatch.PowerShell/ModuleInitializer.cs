using System.ComponentModel;
using System.Management.Automation;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell;

/// <summary>Runs when the module is imported. Public only because PowerShell must find it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModuleInitializer : IModuleAssemblyInitializer
{
    void IModuleAssemblyInitializer.OnImport()
    {
        WarmUp.Start();
        ViewMembers.Register();
    }
}
