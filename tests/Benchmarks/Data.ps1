# The benchmark's input. Each file is made when a row first asks for it, and kept for later runs.

# Real logs and prose give their own patterns. Only where the text is made of random letters is one planted.
[hashtable] $script:Patterns = @{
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

function Write-Report([string] $Path, [int] $Number) {
    Add-Type -Path "$PSScriptRoot/../StringMatch.Engine.Tests/Documents/PdfWriter.cs"
    [string[]] $common = -split 'the of and to in that is was for with as by on not this report figure result which between'
    [byte[]] $report = [StringMatch.Engine.Tests.Documents.PdfWriter]::Report($Number, 1 + $Number % 20, $common * 200 + 'mallory')
    [IO.File]::WriteAllBytes($Path, $report)
}

# The tree of small logs, with .NET's own programs and 1,000 documents spread over its folders.
function Write-MixedTree([string] $Path) {
    [StringMatch.Benchmarks.DataFiles]::CopyWithoutLinks((Get-Data tree), $Path)
    [string[]] $programs = [IO.Directory]::GetFiles([Runtime.InteropServices.RuntimeEnvironment]::GetRuntimeDirectory())
    foreach ($number in 0..($programs.Count - 1)) {
        Copy-Item -LiteralPath $programs[$number] -Destination "$Path/$($number % 100)"
    }
    foreach ($number in 0..249) {
        [string] $stem = "$Path/$($number % 100)/$number"
        Write-Report "$stem.pdf" $number
        [StringMatch.Benchmarks.WorkbookFile]::Write("$stem.xlsx", 10 * ($number + 1))
        Copy-Item -LiteralPath "$PSScriptRoot/../../docs/samples/share/handover.docx" -Destination "$stem.docx"
        Copy-Item -LiteralPath "$PSScriptRoot/../../docs/samples/share/reminder.eml" -Destination "$stem.eml"
    }
}

function Write-Data([string] $Name, [string] $Path) {
    [hashtable] $inLog = @{}
    Get-Indicators 3 | ForEach-Object { $inLog[$_] = 8MB }
    switch -Regex ($Name) {
        '^log$' { Write-Lines $Path Log 256MB $inLog }
        '^log-10KiB$' { Write-Lines $Path Log 10KB @{} }
        '^log-utf16$' { Write-Lines $Path Log 256MB $inLog ([Text.Encoding]::Unicode) }
        '^log-gzip.gz$' { [StringMatch.Benchmarks.DataFiles]::Repeat((Get-Data log), $Path, 1, $true) }
        '^log-tenfold$' { [StringMatch.Benchmarks.DataFiles]::Repeat((Get-Data log), $Path, 10, $false) }
        '^logs.zip$' { [StringMatch.Benchmarks.DataFiles]::ZipInParts((Get-Data log), $Path, 32) }
        '^(Russian|Chinese)$' { Write-Lines $Path $Name 256MB @{} }
        '^Russian-1251$' { Write-Lines $Path Russian 256MB @{} ([Text.Encoding]::GetEncoding(1251)) }
        '^(English|Russian)-64MB$' { Write-Lines $Path $Matches[1] 64000000 @{} }
        '^Dna$' { Write-Lines $Path $Name 256MB @{ $Patterns.Dna = 6MB } }
        '^one-periodic-line$' { [IO.File]::WriteAllText($Path, 'AB' * 10000000) }
        '^Periodic$' { Write-Lines $Path $Name 256MB @{ $Patterns.NearMiss = 6MB } }
        '^(English|Dna|Periodic)-4MiB$' { Write-Lines $Path $Matches[1] 4MB @{} }
        '^terms-(\d+)$' { [IO.File]::WriteAllLines($Path, [string[]] (Get-Indicators $Matches[1])) }
        '^words-(\w+)-(\d+)$' {
            $draw = [StringMatch.Benchmarks.PatternDraw]::new($Matches[2])
            [IO.File]::WriteAllLines($Path, $draw.Words((Get-Sample "$($Matches[1])-64MB"), 1000))
        }
        '^noise-(\d+)$' {
            $draw = [StringMatch.Benchmarks.PatternDraw]::new($Matches[1])
            [IO.File]::WriteAllLines($Path, $draw.PiecesOfNearlyAll((Get-Sample log), 0.005))
        }
        '^source$' { [StringMatch.Benchmarks.DataFiles]::CopyWithoutLinks(($env:SOURCE_TREE ?? '/usr/include'), $Path) }
        '^tree$' {
            $maker = [StringMatch.Benchmarks.LineMaker]::new($SamplePath)
            foreach ($number in 0..9999) {
                $folder = [IO.Directory]::CreateDirectory("$Path/$($number % 100)").FullName
                Write-Lines "$folder/$number.log" Log 8KB @{} -Maker $maker
            }
        }
        '^mixed-tree$' { Write-MixedTree $Path }
        '^pdf$' {
            $null = [IO.Directory]::CreateDirectory($Path)
            0..99 | ForEach-Object { Write-Report "$Path/$_.pdf" $_ }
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

function Get-Sample([string] $Name) { , [string[]] [Linq.Enumerable]::Take([IO.File]::ReadLines((Get-Data $Name)), 40000) }

# The shares of the lines are those of about 200, 33,000 and 130,000 results in 256 MiB of a usual log.
function Get-DrawnPatterns {
    $draw = [StringMatch.Benchmarks.PatternDraw]::new($Seed)
    [string[]] $lines = Get-Sample log
    $drawn = [ordered] @{
        Rare        = $draw.Piece($lines, 0, 0.00015)
        Common      = $draw.Piece($lines, 0.0135, 0.018)
        Frequent    = $draw.Piece($lines, 0.055, 0.07)
        ShortWord   = $draw.ShortWord($lines, 0.02, 0.2)
        AcrossLines = $draw.AcrossLines($lines)
        Russian     = $draw.ForeignPiece((Get-Sample Russian), 18)
        Chinese     = $draw.ForeignPiece((Get-Sample Chinese), 6)
    }
    $drawn.BesideFrequent = $draw.PieceBeside($lines, $drawn.Frequent)
    $drawn
}

$script:Drawn = Get-DrawnPatterns
$Patterns += $Drawn
