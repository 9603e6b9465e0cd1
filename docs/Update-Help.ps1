# Brings the pages in docs/commands up to date with the built cmdlets, validates them, and generates the MAML.
# Run it as ./build.ps1 Help, which builds first and gives it a process of its own.
$ErrorActionPreference = 'Stop'

[string] $platyPS = 'Microsoft.PowerShell.PlatyPS'
if (-not (Get-Module -Name $platyPS -ListAvailable)) {
    [Console]::Error.WriteLine("Updating the help needs $platyPS 1.0 or later. Install it with:`n`n    Install-PSResource $platyPS`n")
    exit 1
}

[string] $root = [IO.Path]::GetFullPath("$PSScriptRoot/..")
[string] $scratch = "$root/out/help"
if (Test-Path -LiteralPath $scratch) {
    Remove-Item -LiteralPath $scratch -Recurse -Force
}

# PlatyPS appends what Get-Help says of a parameter to the page's text, so it gets a module that has no help.
$null = New-Item -ItemType Directory -Path $scratch
Copy-Item -LiteralPath "$root/out/StringMatch" -Destination "$scratch/module" -Recurse
Get-ChildItem -LiteralPath "$scratch/module" -Recurse -Filter *-Help.xml | Remove-Item
Import-Module -Name "$scratch/module/StringMatch.psd1"
Import-Module -Name $platyPS

function Read-Text([string] $Path) {
    [IO.File]::ReadAllText($Path).Replace("`r`n", "`n").TrimEnd() + "`n"
}

# PlatyPS stamps today's date on every page, so a page is replaced only if something else differs.
function Update-Page([Management.Automation.CommandInfo] $Command, [string] $Page) {
    if (-not (Test-Path -LiteralPath $Page)) {
        Copy-Item -LiteralPath (New-MarkdownCommandHelp -CommandInfo $Command -OutputFolder $scratch).FullName -Destination $Page
    }

    [string] $draft = (Copy-Item -LiteralPath $Page -Destination $scratch -PassThru).FullName
    Update-MarkdownCommandHelp -LiteralPath $draft -NoBackup
    [string] $date = '(?m)^ms\.date: .*'
    if (((Read-Text $draft) -replace $date) -cne ((Read-Text $Page) -replace $date)) {
        [IO.File]::WriteAllText($Page, (Read-Text $draft))
        Write-Host "Updated $Page"
    }
}

function Assert-Page([string] $Page) {
    # Its -LiteralPath validates nothing in PlatyPS 1.0.3.
    $validation = Test-MarkdownCommandHelp -Path ([WildcardPattern]::Escape($Page)) -DetailView
    [string[]] $faults = @(
        if (-not $validation.IsValid) { $validation.Messages -notlike 'PASS*' }
        (Import-MarkdownCommandHelp -LiteralPath $Page).Diagnostics.Messages | Where-Object Severity -eq Error | ForEach-Object Message
        [regex]::Matches((Read-Text $Page), '\{\{.*?\}\}') | ForEach-Object { "Write the text for $_." }
    )
    if ($faults) {
        throw "$Page is not ready. $($faults -join ' ')"
    }
}

# A fenced block is matched too, so that it is passed over: a backtick in an example is PowerShell's own.
function Remove-InlineMarkdown([string] $Text) {
    [string] $fence = '(?<kept>^```.*?^```|^## RELATED LINKS.*)'
    [string] $code = '`` ?(?<kept>.+?) ?``|`(?<kept>[^`]+)`'
    [string] $link = '\[(?<kept>[^]\n]+)\]\([^)\s]+\)'
    [string] $bold = '\*\*(?<kept>[^*\n]+)\*\*'
    $Text -replace "(?ms)$fence|$code|$link|$bold", '${kept}'
}

# PlatyPS passes Markdown through to the MAML, so what only makes sense on a page is taken out first.
function Import-PageForConsole([string] $Page) {
    [string] $plain = "$scratch/$(Split-Path -Path $Page -Leaf)"
    [IO.File]::WriteAllText($plain, (Remove-InlineMarkdown (Read-Text $Page)))
    $help = Import-MarkdownCommandHelp -LiteralPath $plain
    $help.Metadata.Remove('HelpUri')

    # Get-Help offers -Online for any page that has links, and these pages are not online.
    [string[]] $links = foreach ($link in $help.RelatedLinks) {
        [string] $place = if ($link.Uri -match '^\.\./([\w-]+\.md)') { " (docs/$($Matches[1]) in the repository)" }
        "- $($link.LinkText)$place"
    }
    $help.Notes = "$($help.Notes.TrimEnd())`n`nSee also:`n$($links -join "`n")"
    $help.RelatedLinks.Clear()
    foreach ($example in $help.Examples) {
        # At an empty line, PlatyPS would trim the indentation of the output and put in the control character U+0080.
        $example.Remarks = $example.Remarks -replace '\r' -replace '(?m)^```.*\n?' -replace '(?<=\n)\n', " `n" -replace '\s+$'
    }
    $help
}

[string[]] $pages = foreach ($command in Get-Command -Module StringMatch -CommandType Cmdlet | Sort-Object Name) {
    [string] $page = [IO.Path]::GetFullPath("$PSScriptRoot/commands/$($command.Name).md")
    Update-Page $command $page
    $page
}
$pages | ForEach-Object { Assert-Page $_ }

$generated = $pages | ForEach-Object { Import-PageForConsole $_ } | Export-MamlCommandHelp -OutputFolder $scratch -Force
[string] $text = Read-Text $generated.FullName
[string] $maml = [IO.Path]::GetFullPath("$root/src/StringMatch.PowerShell/en-US/$($generated.Name)")
if ((Test-Path -LiteralPath $maml) -and (Read-Text $maml) -ceq $text) {
    Write-Host "$($pages.Count) pages are valid, and the MAML is up to date."
} else {
    [IO.File]::WriteAllText($maml, $text)
    Write-Host "$($pages.Count) pages are valid. Wrote $maml; the next build stages it."
}
