# A run with a bookmark after 1 MiB was added: on a tenth of the log, and on all of it.

if (Test-Wanted 'Bookmark') {
    [string] $source = Get-Data log
    [long] $length = (Get-Item -LiteralPath $source).Length
    [hashtable] $outcomes = @{}
    foreach ($share in 10, 1) {
        [string] $growing = "$DataFolder/bookmarked.log"
        [string] $bookmark = "$DataFolder/bookmarked.json"
        Remove-Item -LiteralPath $bookmark -ErrorAction Ignore
        Invoke-Program sh -c 'head -c "$1" "$2" > "$3"' sh ([long] ($length / $share)) $source $growing
        $null = Measure-Substring $Patterns.Rare $growing -Bookmark $bookmark

        [scriptblock] $add = { Invoke-Program sh -c 'head -c 1M "$1" >> "$2"' sh $source $growing }
        [scriptblock] $run = { Find-Substring $Patterns.Common $growing -Bookmark $bookmark }
        $outcomes[$share] = (Measure-InTurns @{ ours = $run } -Before $add).ours
        Remove-Item -LiteralPath $growing, $bookmark
    }
    Write-Growth 'Bookmark, 1 MiB added to the log' $outcomes[1] 'A tenth of the log' $outcomes[10] 1.3
}
