# An edit with a journal and its undo, beside the plain edit, and their memory at ten times the size.

[string] $journaled = "$DataFolder/journaled"
[string] $journal = "$journaled.journal"
[string] $journaledText = 'upstream resumed at last'

if (Test-Wanted 'Journals') {
    Write-Heading 'Journals on the 256 MiB log' 'Job', 'Time', 'Over the plain edit', 'Goal'
    [string] $log = Get-Data log
    [hashtable] $edit = @{ Pattern = $Patterns.Frequent; Replacement = $journaledText; LiteralPath = $journaled; CaseSensitive = $true }
    $contenders = [ordered] @{
        'The plain edit'         = { Edit-Substring @edit -PassThru }
        'An edit with a journal' = { Edit-Substring @edit -Journal $journal -PassThru }
        'Its undo'               = { Undo-SubstringEdit $journal -PassThru }
    }
    [hashtable] $outcomes = Measure-InTurns $contenders -Turns 7 -Shuffled -Before {
        [IO.File]::Delete($journal)
        [StringMatch.Benchmarks.DataFiles]::CopyAndFlush($log, $journaled)

        # $name is the contender whose turn it is.
        if ($name -eq 'Its undo') { Edit-Substring @edit -Journal $journal }
    }
    foreach ($job in $contenders.Keys) {
        if ($outcomes[$job].Results -ne 1) { throw "$job changed nothing." }
        [double] $share = $outcomes[$job].Time / $outcomes['The plain edit'].Time
        [string] $goal = $job -eq 'The plain edit' ? '' : "at most 1.5$($share -gt 1.5 ? ', **short**' : '')"
        Write-Row $job (Format-Time $outcomes[$job].Time) ('{0:N2}' -f $share) $goal
    }
    Remove-Item -Path "$journaled*"
}

# Memory.ps1 calls this for its table.
function Write-JournalCosts {
    foreach ($size in @('256 MiB', 'log'), @('2.5 GiB', 'log-tenfold')) {
        [IO.File]::Delete($journal)
        [IO.File]::Copy((Get-Data $size[1]), $journaled, $true)
        Write-Cost "An edit with a journal, $($size[0])" `
            "(Edit-Substring '$($Patterns.Frequent)' '$journaledText' '$journaled' -CaseSensitive -Journal '$journal' -PassThru).Count"
        Write-Cost "Its undo, $($size[0])" "(Undo-SubstringEdit '$journal' -PassThru).Count"
    }
    Remove-Item -Path "$journaled*"
}
