global using System.Text;
global using FsCheck;
global using FsCheck.Fluent;
global using StringMatch.Engine.Patterns;
global using StringMatch.Engine.Searching;
global using StringMatch.Engine.Sources;
global using StringMatch.Engine.Tests.Support;
global using StringMatch.Engine.Text;
