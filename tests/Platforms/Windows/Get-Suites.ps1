# The precompiled Windows build under Wine: the module in PowerShell for Windows, and the engine on .NET for Windows.
param([string] $Folder)

if (-not (Test-Path -LiteralPath "$stage/net10.0-win-x64")) {
    throw 'The build could not precompile the engine for Windows.'
}

[string[]] $wine = 'bash', "$PSScriptRoot/wine.sh", $Folder
[string[]] $powerShell = $wine + "$Folder/pwsh/pwsh.exe", '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass'
[hashtable] $module = New-PesterSuite 'Module, Windows' all $powerShell
[string[]] $runner = $wine + "$Folder/xunit/XunitHost.exe"
[hashtable] $engine = New-XunitSuite 'Engine, Windows' $runner (Copy-PrecompiledTests win-x64) -OnWindows -Share 0.25

if ($engine) {
    $engine.Environment.STRINGMATCH_WINE_PREFIX = 'engine-prefix'

    # Under Wine the runtime has been seen to stall, each time soon after a test had failed.
    $engine.Patience = [timespan]::FromMinutes(6)
}

foreach ($suite in $module, $engine | Where-Object { $_ }) {
    # A test may be skipped here only for a gap of Wine's, or because it is about something that only Linux has.
    $suite.SkipsMustMention = 'Wine|Linux'

    # Wine's programs are not children of the one that started them. This ends those of this prefix alone.
    [string] $prefix = $suite.Environment.STRINGMATCH_WINE_PREFIX ?? 'prefix'
    $suite.Cleanup = { env "WINEPREFIX=$Folder/$prefix" wineserver --kill }.GetNewClosure()
    $suite
}
