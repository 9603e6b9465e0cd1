# Shared by the Pester files.
. "$PSScriptRoot/../Processes.ps1"

$script:ModuleManifest = $env:STRINGMATCH_TEST_MANIFEST

function Get-Bytes($Text, $Encoding = 'utf-8', [switch] $Mark) {
    $codec = [Text.Encoding]::GetEncoding($Encoding)

    # Joining arrays with + would box each byte.
    , $codec.GetBytes(($Mark ? $codec.GetString($codec.GetPreamble()) : '') + $Text)
}

# Writes text (as UTF-8) or bytes under TestDrive, and gives the path.
function New-TestFile($Name, $Content = '') {
    $path = [IO.Path]::GetFullPath([IO.Path]::Combine($TestDrive, $Name))
    $null = [IO.Directory]::CreateDirectory([IO.Path]::GetDirectoryName($path))
    [IO.File]::WriteAllBytes($path, $(if ($Content -is [string]) { Get-Bytes $Content } else { , [byte[]] $Content }))
    $path
}

# What the default view shows, as lines without colour.
function Get-View([Parameter(ValueFromPipeline)] $InputObject, $Width = 200) {
    end { $input | Out-String -Stream -Width $Width | ForEach-Object { ($_ -replace '\e\[[0-9;]*m').TrimEnd() } | Where-Object { $_ } }
}

function Get-Gzip($Content) {
    $bytes = if ($Content -is [string]) { Get-Bytes $Content } else { , [byte[]] $Content }
    $packed = [IO.MemoryStream]::new()
    $gzip = [IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionMode]::Compress)
    $gzip.Write($bytes, 0, $bytes.Length)
    $gzip.Dispose()
    , $packed.ToArray()
}

function Get-Zip([Collections.IDictionary] $Members) {
    $packed = [IO.MemoryStream]::new()
    $zip = [IO.Compression.ZipArchive]::new($packed, [IO.Compression.ZipArchiveMode]::Create)
    foreach ($name in $Members.Keys) {
        $member = $zip.CreateEntry($name).Open()
        $member.Write($Members[$name], 0, $Members[$name].Length)
        $member.Dispose()
    }
    $zip.Dispose()
    , $packed.ToArray()
}

# The first object is the catalog.
function Get-PdfOfObjects([string[]] $Objects) {
    $text = "%PDF-1.4`n"
    $table = "xref`n0 $($Objects.Count + 1)`n0000000000 65535 f `n"
    foreach ($number in 1..$Objects.Count) {
        $table += "$($text.Length.ToString('D10')) 00000 n `n"
        $text += "$number 0 obj`n$($Objects[$number - 1])`nendobj`n"
    }
    Get-Bytes "$text${table}trailer`n<< /Size $($Objects.Count + 1) /Root 1 0 R >>`nstartxref`n$($text.Length)`n%%EOF`n"
}

# One page for each list of lines.
function Get-Pdf([string[][]] $Pages) {
    Get-PdfOfObjects @(
        '<< /Type /Catalog /Pages 2 0 R >>'
        "<< /Type /Pages /Count $($Pages.Count) /Kids [$(1..$Pages.Count | ForEach-Object { "$(2 + 2 * $_) 0 R" })] >>"
        '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>'
        foreach ($number in 1..$Pages.Count) {
            $content = "BT /F 12 Tf 14 TL 72 700 Td $($Pages[$number - 1] | ForEach-Object { "($_) Tj T*" }) ET"
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 612 792] /Resources << /Font << /F 3 0 R >> >> /Contents $(3 + 2 * $number) 0 R >>"
            "<< /Length $($content.Length) >>`nstream`n$content`nendstream"
        }
    )
}

# Runs a command, and sorts what it gives into Output, Errors (the ids) and Warnings.
function Get-Outcome([scriptblock] $Command) {
    $ErrorActionPreference = 'Continue'
    $all = @(& $Command 2>&1 3>&1)
    $records = @($all | Where-Object { $_ -is [Management.Automation.ErrorRecord] })
    $others = @($all | Where-Object { $_ -isnot [Management.Automation.ErrorRecord] })
    @{
        Output   = @($others | Where-Object { $_ -isnot [Management.Automation.WarningRecord] })
        Records  = $records
        Errors   = @($records | ForEach-Object { $_.FullyQualifiedErrorId.Split(',')[0] })
        Warnings = @($others | Where-Object { $_ -is [Management.Automation.WarningRecord] } | ForEach-Object Message)
    }
}

# Starts a script in a runspace of its own, where it can be stopped as by Ctrl+C.
function Start-Runspace([scriptblock] $Script, [object[]] $Arguments) {
    $shell = [powershell]::Create()
    $null = $shell.AddCommand('Import-Module').AddArgument($ModuleManifest).Invoke()
    $shell.Commands.Clear()
    $null = $shell.AddScript($Script)
    $Arguments | ForEach-Object { $null = $shell.AddArgument($_) }
    $output = [Management.Automation.PSDataCollection[psobject]]::new()
    @{ Shell = $shell; Output = $output; Run = $shell.BeginInvoke([Management.Automation.PSDataCollection[psobject]] $null, $output) }
}

function Stop-Runspace($Started) {
    $Started.Shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(30000) | Should -BeTrue -Because 'it must stop when asked'
}

# The time limit only keeps a failure from hanging the suite.
function Wait-Until([scriptblock] $Condition) {
    $clock = [Diagnostics.Stopwatch]::StartNew()
    while (-not (& $Condition)) {
        if ($clock.Elapsed.TotalSeconds -gt 60) { throw "Gave up waiting for: $Condition" }
        Start-Sleep -Milliseconds 10
    }
}

# Wine is not Windows. A test that it cannot run is skipped with a reason that names Wine and what it lacks.
function Test-Wine {
    if (-not $IsWindows) {
        return $false
    }
    $system = [Runtime.InteropServices.NativeLibrary]::Load('ntdll.dll')
    [Runtime.InteropServices.NativeLibrary]::TryGetExport($system, 'wine_get_version', [ref] [IntPtr]::Zero)
}

# The files under TestDrive that this process holds open. Linux only.
function Get-OpenTestFile {
    [IO.Directory]::GetFileSystemEntries('/proc/self/fd') |
        ForEach-Object { try { [IO.FileInfo]::new($_).LinkTarget } catch { $null } } | Where-Object { $_ -like "$TestDrive*" }
}

# Runs a script block as a user with no privileges. As root, the whole process takes on such a user meanwhile.
function Invoke-Unprivileged([scriptblock] $Command) {
    if ((id -u) -ne '0') { return & $Command }
    if (-not ('TestLibc.User' -as [type])) {
        $import = '[DllImport("libc")] public static extern int setresuid(int real, int effective, int saved);'
        Add-Type -Namespace TestLibc -Name User -MemberDefinition $import
    }

    # That user may not be able to read PowerShell's own files, so everything is loaded first.
    $runtime = [Runtime.InteropServices.RuntimeEnvironment]::GetRuntimeDirectory()
    $null = Get-ChildItem -LiteralPath $PSHOME, $runtime -Filter 'System.*.dll' |
        ForEach-Object { try { [Reflection.Assembly]::Load($_.BaseName) } catch { $null } }
    chmod a+rx $TestDrive
    [TestLibc.User]::setresuid(65534, 65534, 0) | Should -Be 0
    try { & $Command } finally { $null = [TestLibc.User]::setresuid(0, 0, 0) }
}
