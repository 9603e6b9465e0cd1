using System.Management.Automation;
using System.Reflection;

namespace StringMatch.PowerShell.Binding;

/// <summary>Reaches what PowerShell does not make public. A caller must still work where it is not found.</summary>
internal static class HostInternals
{
    public const BindingFlags AnyInstance = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    /// <summary>Follows a chain of properties, and gives null if one is missing.</summary>
    public static object? Read(object? owner, params string[] names)
    {
        foreach (string name in names)
        {
            owner = PropertyOf(owner, name)?.GetValue(owner);
        }

        return owner;
    }

    /// <summary>False if the field is missing.</summary>
    public static bool TryReadField(object owner, string name, out object? value)
    {
        FieldInfo? field = owner.GetType().GetField(name, AnyInstance);
        value = field?.GetValue(owner);
        return field is not null;
    }

    /// <summary>Sets a property, unless it is missing.</summary>
    public static void Write(object owner, string name, object value) =>
        PropertyOf(owner, name)?.SetValue(owner, value);

    /// <summary>Calls a method that takes nothing, and gives null if it is missing.</summary>
    public static object? Call(object? owner, string name) =>
        owner?.GetType().GetMethod(name, AnyInstance, null, Type.EmptyTypes, null)?.Invoke(owner, null);

    // Only among PowerShell's own classes: a cmdlet may have a parameter of the same name.
    private static PropertyInfo? PropertyOf(object? owner, string name)
    {
        for (Type? type = owner?.GetType(); type is not null; type = type.BaseType)
        {
            bool isPowerShells = type.Assembly == typeof(PSCmdlet).Assembly;
            if (isPowerShells && type.GetProperty(name, AnyInstance | BindingFlags.DeclaredOnly) is PropertyInfo found)
            {
                return found;
            }
        }

        return null;
    }
}
