// xunit's console runner needs an installed .NET. This program starts it on the runtime that is published beside it.
using System.Reflection;
using System.Runtime.InteropServices;

Console.WriteLine($"{RuntimeInformation.FrameworkDescription} on {RuntimeInformation.RuntimeIdentifier}");

// Without vector instructions the vector tests would pass on the plain loops alone.
if (!System.Runtime.Intrinsics.Vector128.IsHardwareAccelerated)
{
    Console.Error.WriteLine("This processor has no vector instructions.");
    return 1;
}

Assembly runner = Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, "runner", "xunit.console.dll"));
return (int)runner.EntryPoint.Invoke(null, [args]);
