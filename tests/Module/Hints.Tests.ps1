BeforeAll {
    . "$PSScriptRoot/Helpers.ps1"

    $null = New-TestFile app.log "an error here`nC:\data"
    $null = New-TestFile other.log 'nothing'
    $null = New-TestFile terms.txt 'absent'
    $null = New-TestFile Search.ps1 'Find-Substring "err.*r" app.log'
    $runspace = [runspacefactory]::CreateRunspace()
    $runspace.Open()

    # Runs a line as a host runs what is typed at its prompt, and gives the warnings.
    function Get-Hint($Line, [switch] $NotTyped) {
        $shell = [powershell]::Create($runspace)
        $settings = [Management.Automation.PSInvocationSettings] @{ AddToHistory = -not $NotTyped }
        $null = $shell.AddScript($Line).Invoke($null, $settings)
        $shell.Streams.Warning.Message
        $shell.Dispose()
    }

    Get-Hint "Import-Module '$ModuleManifest'; Set-Location -LiteralPath '$TestDrive'
        function Search { Find-Substring 'err.*r' app.log }
        function Set-Clipboard { }"
}

AfterAll { $runspace.Dispose() }

Describe 'At the prompt' {
    It '<Line> gives one hint' -ForEach @(
        @{ Line = 'fss "err.*r", "a.+" *.log'; Hint = "Nothing was found. 'err.[*]r' looks like a regular expression*" }
        @{ Line = 'fss "\d+" app.log -Raw'; Hint = '*regular expression*Select-String*' }
        @{ Line = 'fss ^an app.log'; Hint = '*regular expression*' }
        @{ Line = 'fss "10\.0" app.log'; Hint = '*regular expression*' }
        @{ Line = '$null; "text" | fss "[0-9]"'; Hint = '*regular expression*' }
        @{ Line = 'fss "error|warn" app.log'; Hint = '*with commas.' }
        @{ Line = 'fss *error* app.log'; Hint = "*looks like a wildcard*Try 'error'." }
        @{ Line = 'Measure-Substring err?r app.log'; Hint = "*Try 'err', 'r' -RequireAll." }
        @{ Line = 'fss x??y app.log'; Hint = '*looks like a wildcard, but patterns are literal.' }
        @{ Line = 'fss "bad[.]example" app.log'; Hint = '*looks defanged*add -Indicator.' }
        @{ Line = 'fss terms.txt app.log'; Hint = '*is a file*-PatternPath.' }
        @{ Line = 'Edit-Substring "err.*r" x app.log'; Hint = 'Nothing was replaced.*regular expression*-replace*' }
        @{ Line = 'Edit-Substring "err*" x app.log -Preview'; Hint = 'Nothing was replaced.*wildcard, but patterns are literal.' }
        @{ Line = 'fss disk full'; Hint = "*add quotes: 'disk full'." }
        @{ Line = 'fss "a.*b" -Include *.none'; Hint = 'No file was read.*' }
        @{ Line = 'fss app.log error'; Hint = "*'app.log' looks like a path. The pattern comes first*" }
        @{ Line = 'fss *.log error'; Hint = '*The pattern comes first*' }
        @{ Line = 'fss error app.log | Set-Clipboard'; Hint = '*add -Raw.' }
    ) {
        $hints = @(Get-Hint $Line)
        $hints.Count | Should -Be 1
        $hints[0] | Should -BeLike $Hint
    }

    It '<_> gives none' -ForEach @(
        'fss absent app.log'
        'fss absent.txt app.log'
        'fss "bad[.]example" app.log -Indicator'
        'fss *.none error'
        'Edit-Substring absent x app.log'
        '"a.*b" | Edit-Substring "a.*b" x'
        '$null = Edit-Substring "a.*b" x app.log'
        'fss C:\data\bin\win app.log'
        'fss "why?", "/a?b=c", "a | b" app.log'
        'fss error, "a.*b" app.log'
        'fss "a.*b" gone.log'
        'fss "a.*b" app.log -Quiet'
        'fss "a.*b" app.log -OutFile hits.txt'
        '"a.*b" | fss "a.*b" -NotMatch'
        '$found = fss "a.*b" app.log'
        '(fss "a.*b" app.log).Count'
        'if (fss "a.*b" app.log) { 1 }'
        'foreach ($i in 1, 2) { fss "a.*b" app.log }'
        '1 | ForEach-Object { fss "a.*b" app.log }'
        'fss "a.*b" app.log > hits.txt'
        'fss "a.*b" app.log | Measure-Object'
        'Search'
        './Search.ps1'
        '. ./Search.ps1'
        'Measure-Substring error, "a.*b" app.log'
        'fss error app.log -Raw | Set-Clipboard'
    ) {
        Get-Hint $_ | Should -BeNullOrEmpty
    }
}

Describe 'A line that was not typed' {
    It 'gives no hint' {
        Get-Hint 'fss "a.*b" app.log' -NotTyped | Should -BeNullOrEmpty
    }
}
