# Editing, byte search, following, and input built against each filter.

if (Test-Wanted 'Other jobs') {
    Write-Heading 'Other jobs on the 256 MiB log' 'Job', 'StringMatch', 'Beside', 'Its time', 'Ours over its', 'Goal'
    function Write-Share([string] $Name, [hashtable] $Outcomes, [string] $Peer, [double] $Goal) {
        [double] $share = $Outcomes[$Peer] ? $Outcomes.ours.Time / $Outcomes[$Peer].Time : 0
        Write-Row $Name (Format-Time $Outcomes.ours.Time) $Peer ($share ? (Format-Time $Outcomes[$Peer].Time) : 'absent') ($share ? '{0:N2}' -f $share : '') `
            $(if ($Goal) { "at most $Goal$(if ($share -gt $Goal) { ', **short**' })" } else { '' })
    }

    [string] $log = Get-Data log
    [string] $hex = [Convert]::ToHexString([Text.Encoding]::ASCII.GetBytes($Patterns.Rare))
    [hashtable] $outcomes = Measure-InTurns ([ordered] @{ ours = { Find-ByteSequence $hex $log }; 'Find-Substring -CaseSensitive' = { Find-Substring $Patterns.Rare $log -CaseSensitive } })
    if (@($outcomes.Values.Results | Select-Object -Unique).Count -ne 1) { throw 'The byte search and the text search disagree.' }
    Write-Share 'Find-ByteSequence' $outcomes 'Find-Substring -CaseSensitive' 1.5

    [string] $edited = "$DataFolder/edited"
    [string] $frequent = $Patterns.Frequent
    $contenders = [ordered] @{
        ours                   = { Edit-Substring $frequent 'upstream resumed at last' $edited -CaseSensitive -PassThru }
        'copying and flushing' = { [StringMatch.Benchmarks.DataFiles]::CopyAndFlush($edited, "$edited.copy") }
    }
    if (Get-Command sed -ErrorAction Ignore) { $contenders['sed -i'] = { sed -i "s/$($frequent -replace '[][\\/.*^$]', '\$0')/upstream resumed at last/g" $edited } }
    $outcomes = Measure-InTurns $contenders -Turns 9 -Shuffled -Before { [IO.File]::Delete("$edited.copy"); [StringMatch.Benchmarks.DataFiles]::CopyAndFlush($log, $edited) }
    if ($outcomes.ours.Results -ne 1) { throw 'The edit changed nothing.' }
    Write-Share 'Edit-Substring, the frequent pattern' $outcomes 'copying and flushing' 1.5
    Write-Share 'Edit-Substring, the frequent pattern' $outcomes 'sed -i'
    Remove-Item -Path "$edited*"

    [string] $live = "$DataFolder/live"
    [IO.File]::WriteAllText($live, '')
    $writer = Start-ThreadJob { 1..20 | ForEach-Object { Start-Sleep -Milliseconds 137; [IO.File]::AppendAllText($using:live, "at $([Diagnostics.Stopwatch]::GetTimestamp())`n") } }
    [double[]] $delays = Watch-Substring 'at ' $live -FromStart -First 20 -Timeout 30 | ForEach-Object { [Diagnostics.Stopwatch]::GetElapsedTime($_.Line.Substring(3)).TotalMilliseconds }
    $writer | Receive-Job -Wait -AutoRemoveJob
    Write-Row "Watch-Substring, the longest delay of $($delays.Count) lines" (Format-Time ($delays | Measure-Object -Maximum).Maximum) '' '' '' 'at most 250 ms'
}

if (Test-Wanted 'Hostile') {
    Write-Heading 'Input built against Auto' 'Input', '4 MiB', '40 MiB', 'Growth'
    [string] $z = 'z' * 200
    $cases = [ordered] @{
        'One term that passes every probe and fails late'   = @{ Unit = 'z' * 999 + 'y'; Pattern = ('z' * 999 + 'y') * 80 + 'z' * 1000 }
        'One term that overlaps itself everywhere, counted' = @{ Unit = 'z'; Pattern = 'z' * 1000 }
        '20 terms that pass Teddy everywhere'               = @{ Unit = 'z'; Pattern = 1..20 | ForEach-Object { "$z $_ " } }
        '5,000 terms that share every fragment'             = @{ Unit = 'z'; Pattern = 1..5000 | ForEach-Object { "$z $_ " } }
        '2,000 terms that each differ in one late byte'     = @{ Unit = 'z'; Pattern = 0..1999 | ForEach-Object { $z + 'z' * ($_ % 50) + 'y' + 'z' * [Math]::Floor($_ / 50) } }
        '1,000 long terms with one prefix, and a short one' = @{ Unit = "GET https://host.example/a/b`n"; Pattern = @('qx') + (1..1000 | ForEach-Object { "https://host.example/a/$_/c" }) }
    }
    $cases['Bytes: one signature that passes every probe'] = $cases[0] + @{ AsBytes = $true }
    $cases['Bytes: 2,000 signatures that each differ in one late byte'] = $cases[4] + @{ AsBytes = $true }
    foreach ($name in $cases.Keys) {
        $contenders = [ordered] @{}
        $matcher = New-SubstringMatcher $cases[$name].Pattern
        [string[]] $hex = $cases[$name].Pattern | ForEach-Object { [Convert]::ToHexString([Text.Encoding]::ASCII.GetBytes($_)) }
        foreach ($size in 4MB, 40MB) {
            [string] $path = "$DataFolder/hostile-$size"
            [string] $line = $cases[$name].Unit * (1MB / $cases[$name].Unit.Length) + "`n"
            [IO.File]::WriteAllText($path, $line * ($size / 1MB))
            $contenders["$size"] = ($cases[$name].AsBytes ? { Find-ByteSequence $hex $path -ThrottleLimit 1 } : { Measure-Substring -Matcher $matcher $path -ThrottleLimit 1 }).GetNewClosure()
        }
        $outcomes = Measure-InTurns $contenders -Turns 7
        Write-Row $name (Format-Time $outcomes["$(4MB)"].Time) (Format-Time $outcomes["$(40MB)"].Time) ('{0:N1}×' -f ($outcomes["$(40MB)"].Time / $outcomes["$(4MB)"].Time))
    }
    Remove-Item -Path "$DataFolder/hostile-*"
}
