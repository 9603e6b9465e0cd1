using System.ComponentModel;
using System.Management.Automation;
using StringMatch.Engine.Searching;

namespace StringMatch.PowerShell;

/// <summary>Public only because PowerShell must find it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ModuleInitializer : IModuleAssemblyInitializer
{
    void IModuleAssemblyInitializer.OnImport() => WarmUp.Start();
}
