# Time and memory as a sheet grows. No two of its rows share a text.

if (Test-Wanted 'Document memory') {
    Write-Heading 'A growing sheet' 'xlsx, in a new process', 'The last row', 'Time', 'Peak memory over an idle session'
    [double] $idleMemory = (Measure-NewSession '0').Memory
    foreach ($rows in 250000, 1000000) {
        [string] $workbook = "$DataFolder/orders-$rows.xlsx"
        [StringMatch.Benchmarks.WorkbookFile]::Write($workbook, $rows)
        [string] $lastOrder = 'Order {0:D7}' -f $rows
        [hashtable] $cost = Measure-NewSession "Import-Module '$Manifest'; (Find-Substring '$lastOrder' '$workbook' -Document).Location"
        Write-Row ('{0:N0} rows' -f $rows) $cost.Output (Format-Time $cost.Time) ('{0:N0} MiB' -f ($cost.Memory - $idleMemory))
        Remove-Item -LiteralPath $workbook
    }
}
