using System.Numerics;
using System.Runtime.CompilerServices;

namespace RcRules.Mechanics.Plates;

/// <summary>
/// The conforming bicubic rectangle of Bogner, Fox and Schmit, on springs at its 16 quadrature points.
/// Value 4a + b belongs to shape function a along X times shape function b along Y.
/// </summary>
internal sealed class PlateElement
{
    private readonly GaussPoint[] _alongX;
    private readonly GaussPoint[] _alongY;
    private readonly double[] _bending;
    private readonly double _subgradeModulus;

    // One bit for each spring that is in contact.
    private int _contact = -1;

    public PlateElement(GaussPoint[] alongX, GaussPoint[] alongY, int[] equations, double[] bending, double subgradeModulus) =>
        (_alongX, _alongY, Equations, _bending, _subgradeModulus) = (alongX, alongY, equations, bending, subgradeModulus);

    public int[] Equations { get; }

    public double[] Loads { get; } = new double[16];

    /// <summary>Of the plate and the springs in contact.</summary>
    public double[] Stiffness { get; } = new double[256];

    public double ContactArea { get; private set; }

    /// <summary>The stiffness in bending, from each axis's integrals of derivatives (0, 0), (1, 1), (2, 2) and (2, 0).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Bending(double[][] x, double[][] y, double rigidity, double poisson)
    {
        var matrix = new double[256];
        for (var i = 0; i < 256; i++)
        {
            var (a, b, c, d) = (i / 64, i / 16 % 4, i / 4 % 4, i % 4);
            var (ac, bd) = ((4 * a) + c, (4 * b) + d);
            var coupling = (x[3][ac] * y[3][(4 * d) + b]) + (x[3][(4 * c) + a] * y[3][bd]);
            var twisting = 2 * (1 - poisson) * x[1][ac] * y[1][bd];
            matrix[i] = rigidity * ((x[2][ac] * y[0][bd]) + (x[0][ac] * y[2][bd]) + (poisson * coupling) + twisting);
        }

        return matrix;
    }

    public void AddLoad(GaussPoint x, GaussPoint y, double pressure)
    {
        for (var i = 0; i < 16; i++)
        {
            Loads[i] += pressure * x.Weight * y.Weight * x.Shape[i / 4] * y.Shape[i % 4];
        }
    }

    /// <summary>Keeps the springs that a deflection compresses, or all of them if there is none yet. True if any has changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Settle(double[]? solution)
    {
        var contact = 0;
        for (var spring = 0; spring < 16; spring++)
        {
            contact |= solution is null || Deflection(spring, solution) > 0 ? 1 << spring : 0;
        }

        if (contact == _contact)
        {
            return false;
        }

        (_contact, ContactArea) = (contact, 0);
        _bending.CopyTo(Stiffness, 0);
        for (var spring = 0; spring < 16; spring++)
        {
            if ((contact & (1 << spring)) != 0)
            {
                AddSpring(_alongX[spring / 4], _alongY[spring % 4]);
            }
        }

        return true;
    }

    /// <summary>The net force of the springs.</summary>
    public double SoilForce(double[] solution) =>
        Enumerable
            .Range(0, 16)
            .Sum(spring =>
                _subgradeModulus * _alongX[spring / 4].Weight * _alongY[spring % 4].Weight * Math.Max(Deflection(spring, solution), 0)
            );

    /// <summary>What the neighbours apply to one of the element's values.</summary>
    public double EdgeForce(int index, double[] solution)
    {
        var force = -Loads[index];
        for (var j = 0; j < 16; j++)
        {
            force += Stiffness[(16 * index) + j] * solution[Equations[j]];
        }

        return force;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Deflection(int spring, double[] solution)
    {
        var (x, y, sum) = (_alongX[spring / 4].Shape, _alongY[spring % 4].Shape, 0.0);
        for (var i = 0; i < 16; i++)
        {
            sum += x[i / 4] * y[i % 4] * solution[Equations[i]];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSpring(GaussPoint x, GaussPoint y)
    {
        Span<double> shape = stackalloc double[16];
        for (var i = 0; i < 16; i++)
        {
            shape[i] = x.Shape[i / 4] * y.Shape[i % 4];
        }

        var (area, matrix) = (x.Weight * y.Weight, Stiffness);
        ContactArea += area;
        for (var i = 0; i < 16; i++)
        {
            var force = _subgradeModulus * area * shape[i];
            for (var j = 0; j < 16; j += Vector<double>.Count)
            {
                (new Vector<double>(matrix, (16 * i) + j) + (force * new Vector<double>(shape[j..]))).CopyTo(matrix, (16 * i) + j);
            }
        }
    }
}
