# How the book names each paper. The key is also its entry in book/references.bib.
lifsey: {authors: Lifsey, subject: Doubly truncated normal}
iyer_singh: {authors: Iyer and Singh, subject: Normal censored in stages}
bhattacharyya: {authors: "Bhattacharyya, Rao and Kapoor", subject: Truncated trivariate normal}
saran_pushkarna: {authors: Saran and Pushkarna, subject: Linear-exponential order statistics}
harrell_sen: {authors: Harrell and Sen, subject: Censored bivariate normal}
