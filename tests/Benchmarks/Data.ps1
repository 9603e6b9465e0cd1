# The benchmark's input. Each file is made when a row first asks for it, and kept for later runs.

[hashtable] $script:Patterns = @{
    Rare     = 'Certificate revoked'
    Frequent = 'upstream stalled'
    Russian  = 'Неожиданная встреча'
    Chinese  = '意想不到的相遇'
    Dna      = 'GATTACAGGCTTAACCGTAGCATGCCTAGGAT'
    NearMiss = ('ab' * 350) + 'aa' + ('ab' * 149)
}

function Write-Lines([string] $Path, [string] $Kind, [long] $Size, [hashtable] $Planted, [Text.Encoding] $Encoding = [Text.UTF8Encoding]::new(), [object] $Maker) {
    $plants = [Collections.Generic.Dictionary[string, long]]::new()
    $Planted.Keys | Sort-Object | ForEach-Object { $plants[$_] = $Planted[$_] }
    if (-not $Maker) { $Maker = [StringMatch.Benchmarks.LineMaker]::new($SamplePath) }
    [StringMatch.Benchmarks.DataFiles]::Write($Path, $Maker, $Kind, $Size, $Encoding, $plants)
}

function Get-Indicators([int] $Count) { [StringMatch.Benchmarks.LineMaker]::new($null).Indicators($Count) }

function Write-Data([string] $Name, [string] $Path) {
    [hashtable] $inLog = @{ $Patterns.Rare = 6MB; $Patterns.Frequent = 2064 }
    Get-Indicators 3 | ForEach-Object { $inLog[$_] = 8MB }
    switch -Regex ($Name) {
        '^log$' { Write-Lines $Path Log 256MB $inLog }
        '^log-10KiB$' { Write-Lines $Path Log 10KB @{ $Patterns.Rare = 10KB } }
        '^log-utf16$' { Write-Lines $Path Log 256MB $inLog ([Text.Encoding]::Unicode) }
        '^log-gzip.gz$' { [StringMatch.Benchmarks.DataFiles]::Repeat((Get-Data log), $Path, 1, $true) }
        '^log-tenfold$' { [StringMatch.Benchmarks.DataFiles]::Repeat((Get-Data log), $Path, 10, $false) }
        '^(Russian|Chinese|Dna)$' { Write-Lines $Path $Name 256MB @{ $Patterns[$Name] = 6MB } }
        '^Periodic$' { Write-Lines $Path $Name 256MB @{ $Patterns.NearMiss = 6MB } }
        '^(English|Dna|Periodic)-4MiB$' { Write-Lines $Path $Matches[1] 4MB @{} }
        '^terms-(\d+)$' { [IO.File]::WriteAllLines($Path, [string[]] (Get-Indicators $Matches[1])) }
        '^words$' { [IO.File]::WriteAllLines($Path, [StringMatch.Benchmarks.DataFiles]::CommonWords([string[]] @((Get-Data log), (Get-Data English-4MiB)), 1000)) }
        '^tree$' {
            $maker = [StringMatch.Benchmarks.LineMaker]::new($SamplePath)
            foreach ($number in 0..9999) {
                $folder = [IO.Directory]::CreateDirectory("$Path/$($number % 100)").FullName
                Write-Lines "$folder/$number.log" Log 8KB $(if ($number % 250 -eq 7) { @{ $Patterns.Rare = 8KB } } else { @{} }) -Maker $maker
            }
        }
        default { throw "There is no data called '$Name'." }
    }
}

function Get-Data([string] $Name) {
    [string] $path = "$DataFolder/$Name"
    if (-not (Test-Path -LiteralPath $path)) {
        Write-Data $Name "$path.partial"
        Move-Item -LiteralPath "$path.partial" -Destination $path

        # Let the disk catch up before anything is timed.
        if (Get-Command sync -ErrorAction Ignore) { sync }
    }
    $path
}
