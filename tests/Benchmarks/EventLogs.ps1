# A Windows event log of 30,000 sign-ins, beside evtxexport with grep counting the lines that it writes.

if (Test-Wanted 'Documents: event log') {
    [string] $eventLog = "$DataFolder/sign-ins.evtx"
    if (-not (Test-Path -LiteralPath $eventLog)) {
        Add-Type -Path "$PSScriptRoot/../StringMatch.Engine.Tests/Documents/EventLogWriter.cs"
        [IO.File]::WriteAllBytes("$eventLog.partial", [StringMatch.Engine.Tests.Documents.EventLogWriter]::SignIns(30000))
        Move-Item -LiteralPath "$eventLog.partial" -Destination $eventLog
    }
    [scriptblock] $export = { sh -c 'evtxexport -f xml "$1" | grep -c -F mallory' sh $eventLog }
    Compare-Job 'Documents: event log, 30,000 records' @{ Run = { Find-Substring mallory $eventLog -Document -CaseSensitive } } `
        @{ Name = 'evtxexport'; Goal = 5; Answer = { $args[0][0] }; Run = (Get-Program evtxexport) ? $export : $null }
}
