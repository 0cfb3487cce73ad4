const { raw } = String;

/** LaTeX, its plain text, and an XPath that the saved `m:oMath` matches. */
export const FORMULAS = [
  [raw`x=\frac{-b\pm\sqrt{b^2-4ac}}{2a}`, 'x=(−b±√(b^2−4ac))/(2a)', 'm:f/m:num/m:rad[m:radPr/m:degHide]/m:e/m:sSup'],
  [raw`\sqrt[3]{x}+\sqrt[n]{y}`, '∛x+√(n&y)', 'm:rad[m:deg="3"]'],
  [raw`\sum_{i=1}^n i^2+1`, '∑_(i=1)^n i^2+1', 'm:nary[.//m:chr/@m:val="∑"][.//m:limLoc/@m:val="undOvr"][m:e="𝑖2"]'],
  [raw`\int_0^\infty e^{-x}dx=1`, '∫_0^∞ e^(−x)dx=1', 'm:nary[.//m:limLoc/@m:val="subSup"][m:e="𝑒−𝑥𝑑𝑥"]'],
  [raw`\oint F`, '∮ F', 'm:nary[.//m:subHide][.//m:supHide]'],
  [raw`\sin x+\log_2(n)`, 'sin x+log_2(n)', 'm:func[m:fName/m:r[m:rPr/m:sty/@m:val="p"]="sin"][m:e="𝑥"]'],
  [raw`\lim_{x\to0}\frac1x`, 'lim_(x→0) 1/x', 'm:func[m:fName/m:limLow]/m:e/m:f'],
  [raw`\left\langle a\middle|b\right]`, '⟨a|b]', 'm:d[count(m:e)=2][.//m:endChr/@m:val="]"]'],
  [raw`\binom nk`, '(n¦k)', 'm:d/m:e/m:f[.//m:type/@m:val="noBar"]'],
  [raw`\hat x\vec v`, 'x\u0302v\u20d7', 'm:acc[.//m:chr/@m:val="\u20d7"]'],
  [raw`\overline{ab}\underline c`, '(ab)\u0305c\u0332', 'm:bar[.//m:pos/@m:val="top"]'],
  [raw`\underbrace{a+b}_n`, '(⏟(a+b))_n', 'm:limLow/m:e/m:groupChr[.//m:pos/@m:val="bot"]'],
  [raw`\overset a=`, '=^a', 'm:limUpp'],
  [raw`\begin{pmatrix}a&b\\c\end{pmatrix}`, '(a b; c )', 'm:d/m:e/m:m[count(m:mr/m:e)=4]'],
  [
    raw`\begin{cases}1&\text{if}\\0&y\end{cases}`,
    '{1\u2003if; 0\u2003y',
    'm:d[.//m:endChr/@m:val=""]//m:eqArr/m:e[.="&1\u2003&&if"]/m:r/m:rPr/m:nor',
  ],
  [raw`\begin{aligned}a&=b\\c&=d\end{aligned}`, 'a=b; c=d', 'm:eqArr[m:e="𝑎&=𝑏"]'],
  [raw`x_i^2y_j`, 'x_i^2 y_j', 'm:sSubSup[m:sub="𝑖"][m:sup="2"]'],
  [raw`\prescript{14}{6}{C}`, '(_6^14)C', 'm:sPre[m:sub="6"][m:sup="14"]'],
  [raw`\mathbb R\mathrm d\Gamma\alpha<1`, 'ℝdΓα<1', 'm:r[m:t="d"][a:rPr/@i=0]'],
  [raw`\boxed a\cancel b\phantom c`, 'a b', 'm:borderBox[.//m:strikeBLTR][.//m:hideTop]'],
  [raw`a\quad{\color{red}z}`, 'a\u2003z', 'm:r[m:t="𝑧"]//a:srgbClr[@val="FF0000"]'],
];
