package org.fahrplan.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.FileContent;
import org.fahrplan.testtools.Hdf5Tools;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Hdf5SeriesTest {
    @TempDir
    Path folder;

    private SeriesSpec write(String unit) throws IOException {
        Files.deleteIfExists(folder.resolve("Series.h5"));
        try (WritableHdfFile file = HdfFile.write(folder.resolve("Series.h5"))) {
            file.putGroup("house").putDataset("load", new int[] {1000, 2000}).putAttribute("unit", unit);
            file.putDataset("table", new double[2][3]);
            file.putDataset("words", new String[] {"a", "b"});
        }
        return at("/house/load");
    }

    private SeriesSpec at(@Nullable String path) {
        return SeriesSpec.in(folder, "Series.h5", path);
    }

    @Test
    void theFilesUnitComesFirstAndMustNotBeContradicted() throws Exception {
        assertThat(write("W").values(2)).containsExactly(1, 2);
        assertThat(write("W").with(e -> e.unit = "W").values(2)).containsExactly(1, 2);
        write("W").with(e -> e.unit = "kW").isRefused(2, "/house/load in Series.h5", "\"W\"", "\"kW\"");
        write("kWh").isRefused(2, "\"kWh\"", "like kW");
        assertThat(write("€ / MWh")
                        .with(e -> e.quantity = Quantity.ENERGY_PRICE)
                        .values(2))
                .containsExactly(100, 200);
    }

    @Test
    void anUnknownUnitIsNeverGuessed() throws Exception {
        write("mW").isRefused(2, "\"mW\"", "unknown");
        assertThat(write("Leistung").with(e -> e.unit = "W").read(2).warnings())
                .singleElement()
                .asString()
                .contains("read as W");
    }

    @Test
    void saysWhatTheFileHolds() throws Exception {
        write("W");
        at("/load").isRefused(2, "no data set \"/load\"", "/house/load, /table, /words");
        at(null).isRefused(2, "needs a dataSetPath", "/house/load");
        at("/house").isRefused(2, "is a group");
        at("/table/row").isRefused(2, "no data set");
        at("table").isRefused(2, "2 x 3");
        at("words").isRefused(2, "holds text");
    }

    @Test
    void fallsBackToAnotherLetterCase() throws Exception {
        SeriesSpec element = write("W").with(e -> e.attributes.fileName = "series.H5");
        assumeFalse(Files.exists(folder.resolve("series.H5")));
        assertThat(element.read(2).file()).isEqualTo(folder.resolve("Series.h5"));
        assertThat(element.read(2).warnings()).singleElement().asString().contains("series.H5", "Series.h5");
        Files.copy(folder.resolve("Series.h5"), folder.resolve("SERIES.h5"));
        element.isRefused(2, "several");
    }

    @Test
    void refusesWhatIsNoUsableFile() throws Exception {
        at("/a").isRefused(2, "There is no file", "Series.h5");
        SeriesSpec.in(folder, ".", "/a").isRefused(2, "is a folder");
        Files.writeString(folder.resolve("Series.h5"), "Dear reader");
        at("/a").isRefused(2, "is text", "HDF5");
        try (RandomAccessFile file =
                new RandomAccessFile(folder.resolve("Series.h5").toFile(), "rw")) {
            file.setLength((FileContent.MAX_MEGABYTES + 1L) << 20);
        }
        at("/a").isRefused(2, "larger than the limit");
    }

    @Test
    void aFileCutShortGivesTheRightValuesOrAClearError() throws Exception {
        SeriesSpec element = write("W");
        byte[] whole = Files.readAllBytes(folder.resolve("Series.h5"));
        for (int length = 0; length < whole.length; length += 7) {
            Files.write(folder.resolve("Series.h5"), Arrays.copyOf(whole, length));
            try {
                assertThat(element.values(2)).containsExactly(1, 2);
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("Series.h5");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"earliest", "latest"})
    void readsWhatH5pyWrites(String version) throws Exception {
        Hdf5Tools.h5py(folder, """
                with h5py.File('other.h5', 'w') as f:
                    f['a'] = [1, 2, 3]
                with h5py.File('Series.h5', 'w', libver='%s', userblock_size=512) as f:
                    for t in 'i1 >i2 i4 i8 u1 u2 >u4 u8 f2 f4 >f8'.split():
                        f[t] = np.array([1, 2, 3], t)
                    f['row'] = [[1, 2, 3]]
                    f['column'] = [[1], [2], [3]]
                    f['Wärme'] = [1, 2, 3]
                    f.create_dataset('packed', data=[[1., 2, 3]], chunks=(1, 2), compression='gzip', shuffle=True)
                    f.create_dataset('lzf', data=[1., 2, 3], compression='lzf', maxshape=(None,))
                    f['g/a'] = [1000, 2000, 3000]
                    f['g/a'].attrs['unit'] = 'W'
                    f['g/near'] = h5py.SoftLink('a')
                    f['far'] = h5py.SoftLink('/g')
                    f['high'] = np.array([255, 2**32, 2**63], 'u8')
                    f['byte'] = np.array([255], 'u1')
                    f['single'] = np.array([3.7], 'f4')
                    f.create_dataset('half', (4,), 'f8', chunks=(2,), fillvalue=np.nan)[:2] = 5
                    f.create_dataset('blank', (4,), 'f8')
                    f.create_dataset('huge', (10**10,), 'f8', chunks=(1000,))
                    f['outside'] = h5py.ExternalLink('other.h5', '/a')
                    f['detour'] = h5py.SoftLink('/outside')
                    f['circle'] = h5py.SoftLink('/circle')
                    f['g/root'] = f['/']
                """.formatted(version));
        for (String path :
                "i1 >i2 i4 i8 u1 u2 >u4 u8 f2 f4 >f8 row column Wärme packed lzf g/near far/a".split(" ", -1)) {
            assertThat(at(path).values(3)).as(path).containsExactly(1, 2, 3);
        }
        assertThat(at("high").values(3)).containsExactly(255, 0x1p32, 0x1p63);
        assertThat(at("byte").values(1)).containsExactly(255);
        assertThat(at("single").values(1)).containsExactly(3.7);
        assertThat(at("half").values(2)).containsExactly(5, 5);
        at("half").isRefused(4, "half in Series.h5", "00:30");
        at("blank").isRefused(4, "no values");
        at("huge").isRefused(4, "limit");
        at("outside").isRefused(3, "external link");
        at("detour").isRefused(3, "external link");
        at("circle").isRefused(3, "circle");
        at("missing").isRefused(3, "/g/a");
    }
}
