// The names that let a loop be dispatched on Simd.Width in one way on every runtime. .NET Framework has no
// vectors, and its width is always 8, so there the wide names only need to compile.
#if NET
global using Bytes128 = System.Runtime.Intrinsics.Vector128<byte>;
global using Bytes256 = System.Runtime.Intrinsics.Vector256<byte>;
global using Bytes512 = System.Runtime.Intrinsics.Vector512<byte>;
#else
global using Bytes128 = ulong;
global using Bytes256 = ulong;
global using Bytes512 = ulong;
global using Simd128 = StringMatch.Engine.Platform.Simd64;
global using Simd256 = StringMatch.Engine.Platform.Simd64;
global using Simd512 = StringMatch.Engine.Platform.Simd64;
#endif
