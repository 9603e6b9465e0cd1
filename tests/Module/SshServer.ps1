# An sshd on 127.0.0.1 that serves this PowerShell to the current user, with keys and configuration of its own.
. "$PSScriptRoot/../Processes.ps1"

function Find-Sshd {
    (Get-Command sshd, /usr/sbin/sshd -CommandType Application -ErrorAction Ignore | Select-Object -First 1).Source
}

# Gives the process, and as Connection the parameters that New-PSSession needs beside -HostName.
function Start-SshServer($Folder) {
    $null = New-Item -ItemType Directory -Path $Folder
    foreach ($key in 'host', 'user') {
        Invoke-Program ssh-keygen -q -t ed25519 -N '' -C '' -f "$Folder/$key"
    }
    Set-Content -LiteralPath "$Folder/known_hosts" "test-server $(Get-Content -LiteralPath "$Folder/host.pub")"

    $listener = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
    $listener.Start()
    $port = $listener.LocalEndpoint.Port
    $listener.Stop()

    Set-Content -LiteralPath "$Folder/sshd_config" @(
        "ListenAddress 127.0.0.1:$port"
        "HostKey `"$Folder/host`""
        "AuthorizedKeysFile `"$Folder/user.pub`""
        'AuthenticationMethods publickey'
        'DisableForwarding yes'
        'PermitUserRC no'
        'PidFile none'
        'StrictModes no' # The temporary folder's parent is writable by all.
        "SetEnv POWERSHELL_TELEMETRY_OPTOUT=1 `"HOME=$Folder`" `"DOTNET_ROOT=$env:DOTNET_ROOT`""
        "Subsystem powershell $((Get-PowerShellCommandLine) -replace '^.*$', "'`$0'") -SSHServerMode"
    )

    # Run by root, Debian's sshd needs this empty folder, which only its service creates.
    if ($IsLinux -and [Environment]::IsPrivilegedProcess) {
        $null = [IO.Directory]::CreateDirectory('/run/sshd', [IO.UnixFileMode] 'UserRead, UserWrite, UserExecute')
    }

    $log = "$Folder/sshd.log"
    Set-Content -LiteralPath $log ''
    $process = [Diagnostics.Process]::Start((Find-Sshd), [string[]] ('-D', '-f', "$Folder/sshd_config", '-E', $log))
    for ($patience = 600; -not (Select-String -LiteralPath $log -SimpleMatch 'Server listening' -Quiet); $patience--) {
        if ($process.WaitForExit(100) -or $patience -eq 0) {
            $process.Kill()
            throw "sshd did not start: $(Get-Content -LiteralPath $log)"
        }
    }

    # Whatever name a session is given, and whatever the user's own ssh configuration says, it goes to this server.
    @{
        Process    = $process
        Connection = @{
            Port        = $port
            UserName    = [Environment]::UserName
            KeyFilePath = "$Folder/user"
            Options     = @{
                HostName = '127.0.0.1'; CanonicalizeHostname = 'no'; ProxyCommand = 'none'; ControlPath = 'none'; ClearAllForwardings = 'yes'
                HostKeyAlias = 'test-server'; UserKnownHostsFile = "$Folder/known_hosts"; GlobalKnownHostsFile = '/dev/null'; StrictHostKeyChecking = 'yes'
                IdentitiesOnly = 'yes'; IdentityAgent = 'none'; BatchMode = 'yes'
            }
        }
    }
}

function Stop-SshServer($Server) {
    $Server.Process.Kill($true)
    $Server.Process.WaitForExit()
}
