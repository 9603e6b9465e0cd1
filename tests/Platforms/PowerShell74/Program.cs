// The SDK holds all of PowerShell but its program.
return Microsoft.PowerShell.UnmanagedPSEntry.Start(args, args.Length);
