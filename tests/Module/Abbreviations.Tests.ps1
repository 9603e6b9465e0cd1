# Abbreviations.txt has a line for each parameter of 1.0.0: its cmdlet, its name, and each spelling that bound to it.
# What is in brackets could be cut short at any letter.
BeforeDiscovery {
    $cmdlets = Get-Content -LiteralPath "$PSScriptRoot/Abbreviations.txt" | Group-Object { $_.Split(' ')[0] } |
        ForEach-Object { @{ Name = $_.Name; Lines = $_.Group } }
}

Describe 'The abbreviations that worked in 1.0.0' {
    It 'include -Pr for the -ProgressAction of Edit-Substring' {
        'a' | Edit-Substring a b -Pr SilentlyContinue | Should -Be b

        $edit = [StringMatch.PowerShell.Commands.EditSubstringCommand]
        $runtime = [psobject].Assembly.GetType('System.Management.Automation.MshCommandRuntime')
        $runtime.GetProperty('ProgressPreference', [Reflection.BindingFlags] 'Instance, NonPublic').PropertyType |
            Should -Be $edit.GetProperty('Pr').PropertyType
    }

    It 'bind to the same parameters of <Name>' -ForEach $cmdlets {
        $command = Get-Command -Name $Name -Module StringMatch
        $broken = foreach ($line in $Lines) {
            $null, $parameter, $spellings = $line.Split(' ')
            foreach ($spelling in $spellings) {
                $whole = $spelling -replace '[][]'
                foreach ($length in $spelling.Split('[')[0].Length..$whole.Length) {
                    $typed = $whole.Substring(0, $length)
                    $bound = try { $command.ResolveParameter($typed).Name } catch { 'nothing' }
                    if ($bound -ne $parameter) { "-$typed binds to $bound, not to -$parameter." }
                }
            }
        }
        $broken | Should -BeNullOrEmpty -Because 'scripts use them. Give the old parameter each one as an alias'
    }
}
