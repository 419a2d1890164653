using System.Text.RegularExpressions;

namespace RcRules.Formats;

/// <summary>The headings that drawings use in place of a field's name, in English and Spanish. Those of steel are <see cref="BarHeading"/>.</summary>
internal static partial class EverydayHeadings
{
    /// <summary>A width and a depth in one cell.</summary>
    public const string Size = "(size)";

    /// <summary>The same with the depth first.</summary>
    public const string DepthFirst = "(depth first)";

    public const string Level = "(level)";

    /// <summary>A column that says which place or face the bars of its row are for.</summary>
    public const string RowLabel = "(row label)";

    /// <summary>A name that serves as the id where no column is called that.</summary>
    public const string Label = "(label)";

    // Where a meaning lists several fields, it is the first that the member's type has.
    private static readonly Dictionary<string, string> Phrases = HeadingWords.Table(
        '|',
        (Keys.Id, "MARCA|CLAVE|MARK NO"),
        (Label, "LABEL|NAME|NO|NUMBER|ETIQUETA|NOMBRE|CODIGO|DESIGNATION|DENOMINACION"),
        (
            Keys.Elements,
            "ELEMENT|ELEMENTS|ELEMENTO|ELEMENTOS|FRAME|FRAMES|UNIQUE NAME|UNIQUE NAMES|ETABS|ETABS ID|ETABS LABEL|ETABS LABELS|MODEL ID|MODEL LABEL|ANALYSIS ELEMENTS"
        ),
        (Keys.Type, "TIPO|TIPO ELEMENTO"),
        (Keys.Notes, "REMARK|NOTA|NOTAS|OBSERVACIONES|OBS|COMENTARIOS|DESCRIPTION|DESCRIPCION|GRID|GRIDS|GRID LINE|EJE|EJES"),
        (Level, "LEVEL|LEVELS|STORY|STOREY|STORIES|FLOOR|FLOORS|FLOOR LEVEL|NIVEL|NIVELES|PISO|PISOS|PLANTA"),
        (RowLabel, "POSITION|LOCATION|PLACE|FACE|LAYER|ZONE|POSICION|UBICACION|CARA|CAPA|ZONA"),
        (Size, "SIZE|SECTION|DIMENSION|DIMENSIONS|SECCION|DIMENSIONES|TAMANO|BXH|BXD|WXD|WXH|WIDTHXDEPTH|ANCHOXALTO|ANCHOXPERALTE"),
        (DepthFirst, "HXB|DXB|DXW|HXW|DEPTHXWIDTH|ALTOXANCHO|PERALTEXANCHO"),
        ("b width", "WIDTH|WEB WIDTH|BW|BREADTH|ANCHO|BASE"),
        ("h", "DEPTH|OVERALL DEPTH|TOTAL DEPTH|HEIGHT|THICKNESS|PERALTE|PERALTE TOTAL|CANTO|ALTO|ALTURA|ESPESOR"),
        ("d", "EFFECTIVE DEPTH|EFF DEPTH|PERALTE EFECTIVO|CANTO UTIL|ALTURA UTIL"),
        ("diameter", "DIA|DIAMETRO"),
        ("length", "SPAN|SPAN LENGTH|LUZ|CLARO|LONGITUD|LARGO"),
        ("clearSpan", "LN|LUZ LIBRE|CLARO LIBRE"),
        ("lu", "CLEAR HEIGHT|UNSUPPORTED LENGTH|UNBRACED LENGTH|ALTURA LIBRE"),
        ("height", "STOREY HEIGHT|STORY HEIGHT|FLOOR HEIGHT|ALTURA PISO|ALTURA ENTREPISO"),
        ("hf", "FLANGE THICKNESS|SLAB THICKNESS|ESPESOR LOSA|ESPESOR ALA"),
        ("bf", "FLANGE WIDTH|ANCHO ALA"),
        ("cover", "CLEAR COVER|CONCRETE COVER|RECUBRIMIENTO|RECUBRIMIENTO LIBRE|REC"),
        ("fc", "CONCRETE STRENGTH|CONCRETE FC|RESISTENCIA CONCRETO|RESISTENCIA HORMIGON"),
        ("fy", "YIELD STRENGTH|STEEL FY|FLUENCIA"),
        ("fyt", "FYS|FYV"),
        ("case", "CASO|COMBINACION|LOAD COMBINATION|LOAD COMBO|COMB"),
        ("forces.at", "STATION|ESTACION"),
        ("Mu", "FACTORED MOMENT|ULTIMATE MOMENT|MOMENTO ULTIMO|MOMENTO MAYORADO"),
        ("Vu", "FACTORED SHEAR|ULTIMATE SHEAR|CORTANTE ULTIMO|CORTANTE MAYORADO|CORTE ULTIMO"),
        ("Tu", "FACTORED TORSION|FACTORED TORQUE|TORSION ULTIMA"),
        ("Pu", "FACTORED AXIAL LOAD|CARGA AXIAL ULTIMA|AXIAL ULTIMA")
    );

    private static readonly Dictionary<string, string> Types = HeadingWords.Table(
        ' ',
        ("beam", "BEAM BEAMS GIRDER GIRDERS VIGA VIGAS TRABE TRABES"),
        ("column", "COLUMN COLUMNS COL COLUMNA COLUMNAS PILAR PILARES")
    );

    // These only say which part of the schedule a column is in.
    private static readonly HashSet<string> Groups =
    [
        .. "SIZE SECTION SECCION DIMENSION DIMENSIONS DIMENSIONES GEOMETRY GEOMETRIA MATERIAL MATERIALS MATERIALES".Split(' '),
        .. "FORCES ACTIONS FACTORED SOLICITACIONES ESFUERZOS".Split(' '),
    ];

    private static readonly HashSet<string> OfTitles =
    [
        .. "SCHEDULE SCHEDULES TABLE CONCRETE REINFORCED RC CUADRO PLANILLA TABLA CONCRETO HORMIGON ARMADO".Split(' '),
    ];

    /// <summary>The fields that a heading may stand for, or one of the constants here; empty where it is not known.</summary>
    public static string[] MeaningsOf(string heading)
    {
        var all = HeadingWords.Of(Times().Replace(heading, "X"));
        var words = all.FindAll(word => !Types.ContainsKey(word));

        // "Size: W" and "Size: D" are the sides, where W and D alone are a load and the effective depth.
        var inGroup = words.Count > 1 && Groups.Contains(words[0]) ? string.Join(' ', words.Skip(1)) : null;
        var meaning = (words, inGroup) switch
        {
            ([] or ["NO" or "NUMBER" or "NAME"], _) when all.Count > words.Count => Label,
            (["MARK" or "ID"], _) => Keys.Id,
            (["SIZE", _], "W") => "b",
            (["SIZE", _], "D") => "h",
            _ => Phrases.GetValueOrDefault(string.Join(' ', words)) ?? Phrases.GetValueOrDefault(inGroup ?? ""),
        };
        return meaning is null ? []
            : meaning.StartsWith('(') ? [meaning]
            : meaning.Split(' ');
    }

    /// <summary>Whether a heading over several others adds nothing to their meaning.</summary>
    public static bool IsPlainGroup(string heading) =>
        HeadingWords.Of(heading).TrueForAll(word => Groups.Contains(word) || Types.ContainsKey(word))
        || BarHeading.Of(heading) == new BarHeading(BarSet.Main);

    /// <summary>The member type that a cell, a sheet's name, a title or the heading of the marks names, and nothing else does.</summary>
    public static string? TypeIn(string text)
    {
        var words = HeadingWords
            .Of(Subtitle().Replace(text, ""))
            .FindAll(word => !OfTitles.Contains(word) && word is not ("MARK" or "MARCA" or "ID" or "NO"));
        return words is [var only] ? Types.GetValueOrDefault(only) : null;
    }

    [GeneratedRegex(@"(?<=\p{L}) ?[xX×] ?(?=[BDHWbdhw]\b)| [xX×] ")]
    private static partial Regex Times();

    [GeneratedRegex(@"( [-–—] |[:(]).*")]
    private static partial Regex Subtitle();
}
