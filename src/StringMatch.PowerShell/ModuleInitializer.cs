using System.ComponentModel;
using System.Management.Automation;
using StringMatch.Engine.Searching;
using StringMatch.PowerShell.Formatting;

namespace StringMatch.PowerShell;

/// <summary>Runs when the module is imported or removed. Public only because PowerShell must find it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModuleInitializer : IModuleAssemblyInitializer, IModuleAssemblyCleanup
{
    void IModuleAssemblyInitializer.OnImport()
    {
        WarmUp.Start();
        ViewMembers.Register();
    }

    void IModuleAssemblyCleanup.OnRemove(PSModuleInfo psModuleInfo) => ViewMembers.Unregister();
}
